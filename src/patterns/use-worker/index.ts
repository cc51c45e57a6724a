export type { WorkerJob } from './runner'
export { useWorker, type WorkerOptions, type WorkerState } from './use-worker'
