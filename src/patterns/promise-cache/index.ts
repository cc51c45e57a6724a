export { createPromiseCache, type PromiseCache, type PromiseCacheOptions } from './promise-cache'
