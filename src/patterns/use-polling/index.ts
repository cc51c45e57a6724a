export { usePolling, type PollingOptions, type PollingState } from './use-polling'
