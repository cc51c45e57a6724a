export { Fetcher, type FetcherProps, type FetcherState } from './fetcher'
