export { RequestError, type RequestErrorKind } from '../../lib/request'
export { useFetch, type FetchOptions, type FetchState } from './use-fetch'
