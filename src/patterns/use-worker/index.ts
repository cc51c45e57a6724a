export type { WorkerJob } from './runner'
export { useWorker, type UseWorkerOptions, type WorkerState } from './use-worker'
