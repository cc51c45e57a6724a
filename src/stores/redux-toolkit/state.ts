import type {
  EntityState,
  ThunkDispatch,
  TypedStartListening,
  UnknownAction,
} from '@reduxjs/toolkit'
import type { Change, Failure, ReadState, StoreOptions, Task } from '../../board'

export interface ListState {
  account: string
  search: string
  read: ReadState
  socket: 'connecting' | 'open' | 'reconnecting'
  /** The pages on show: their search, where the next one starts, and their titles by key. */
  shown: { q: string; loaded: boolean; cursor?: number; titles: Record<string, string> }
}

export interface TaskEntry {
  task: Task
  /** How many lists had been requested when a save or the socket last sent this task. */
  savedAt: number
  isDeleted: boolean
}

/** The newest version of each task, on show or not, so that a stale response undoes nothing. */
export interface TasksState extends EntityState<TaskEntry, Task['key']> {
  /** From the socket. Our own deletes mark the entry, because json-server reuses ids. */
  deletedIds: Record<Task['id'], true>
  requestCount: number
  /** The last request whose list is trusted about which tasks exist. */
  trustedRequest: number
  /** A task that was saved since this request stays on show, even if the list lacks it. */
  keepSince: number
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
