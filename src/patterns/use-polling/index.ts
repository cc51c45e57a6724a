export { RequestError, type RequestErrorKind } from '../../lib/request'
export { usePolling, type PollingOptions, type PollingState } from './use-polling'
