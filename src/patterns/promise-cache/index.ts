export { createPromiseCache, type PromiseCache } from './promise-cache'
