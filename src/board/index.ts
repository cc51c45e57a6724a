export { RequestError, type RequestErrorDetails, type RequestErrorKind } from '../lib/request'
export {
  createTaskApi,
  type ListQuery,
  type TaskPage,
  type SocketMessage,
  type TaskApi,
  type TaskApiOptions,
} from './api'
export type {
  BoardActions,
  BoardStatus,
  StoreOptions,
  StoreProviderProps,
  TaskStore,
} from './contract'
export { describeChange } from './describe-change'
export { TaskBoard, type TaskBoardProps } from './task-board'
export type { BoardLabels } from './views/labels'
export type { Change, Failure, Filter, Patch, ReadKind, ReadState, Row, Task } from './types'
