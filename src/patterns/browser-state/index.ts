export { useMediaQuery, useOnline, usePageVisible } from './browser-state'
