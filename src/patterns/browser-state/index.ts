export { useHydrated, useMediaQuery, useOnline, usePageVisible } from './browser-state'
