import type {
  EntityState,
  ThunkDispatch,
  TypedStartListening,
  UnknownAction,
} from '@reduxjs/toolkit'
import type { Change, Failure, ReadState, StoreOptions, Task } from '../../board'

export interface ListState {
  search: string
  read: ReadState
  socket: 'connecting' | 'open' | 'reconnecting'
}

export interface TaskEntry {
  task: Task
  /** How many lists had been requested when a save or the socket last sent this task. */
  savedDuring: number
  inList: boolean
  isDeleted: boolean
}

/** The newest version of each task, on show or not, so that a stale response undoes nothing. */
export interface TasksState extends EntityState<TaskEntry, Task['key']> {
  /** The keys of those that are in the list, newest first. */
  keys: string[]
  /** Whose list it is, for which search, and where its next page starts. */
  shown: { owner: string; q: string; loaded: boolean; cursor?: number }
  /** From the socket. Our own deletes mark the entry, because json-server reuses ids. */
  deletedIds: Record<Task['id'], true>
  requestCount: number
  /** The last request whose list is trusted about which tasks exist. */
  trustedRequest: number
}

export interface ChangesState {
  /** What the server has not confirmed, oldest first. */
  pending: Change[]
  failures: Failure[]
}

export interface RootState {
  list: ListState
  tasks: TasksState
  changes: ChangesState
}

export type BoardDispatch = ThunkDispatch<RootState, StoreOptions, UnknownAction>

export type StartListening = TypedStartListening<RootState, BoardDispatch, StoreOptions>
