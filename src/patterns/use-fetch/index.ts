export { useFetch, type FetchOptions, type FetchState } from './use-fetch'
