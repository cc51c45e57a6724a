import type { HeldRequest } from '../network/controls'

export { WAIT_LIMIT_MS, withClock, type Clock } from './clock'
export type { HeldRequest, Hold, Stage } from '../network/controls'
export { faults, type Fault } from '../network/faults'
export { createNetwork, type Backend, type Network } from './network'
export type { Profile } from './profiles'
export type { LoggedRequest } from '../network/request-log'
export type { SocketHandler, Sockets } from './sockets'
export { createTaskBackend, type TaskBackend, type TaskSeed } from './task-backend'
export { pageIdle } from '../network/timing'
export { startMockWorker } from './worker'

/** @deprecated Use `HeldRequest`. */
export type Waiting = HeldRequest
