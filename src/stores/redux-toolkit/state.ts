import {
  createEntityAdapter,
  type EntityState,
  type ThunkDispatch,
  type TypedStartListening,
  type UnknownAction,
} from '@reduxjs/toolkit'
import type { Change, Failure, ReadState, StoreOptions, Task } from '../../board'

export type KeyOrId = Task['key'] | Task['id']

export interface ListState {
  account: string
  search: string
  read: ReadState
  /** The search that the rows belong to, and where its next page starts. */
  shown: { q: string; loaded: boolean; cursor?: number }
  reconnecting: boolean
}

/** The newest known version of every task that the server has sent. */
export interface TasksState extends EntityState<Task, Task['key']> {
  /** The tasks in the current list, each with the title that the server listed it under. */
  listed: Record<Task['key'], string>
  /** Updated by a save response or the socket since the current list was requested. */
  newerThanList: Task['key'][]
  /** The same, since the list request that is in flight. */
  newerThanRequest: Task['key'][]
  /** Deleted tasks: by key where we know it, because some servers reuse ids. */
  deleted: KeyOrId[]
  /** Those that were deleted after the request in flight was sent. */
  deletedSinceRequest: KeyOrId[]
}

export interface RootState {
  list: ListState
  tasks: TasksState
  /** What the server has not confirmed, oldest first. */
  changes: EntityState<Change, Change['id']>
  failures: EntityState<Failure, Failure['id']>
}

// A selector sorts them. A `sortComparer` would copy and sort the table for every live update.
export const tasksAdapter = createEntityAdapter({ selectId: (task: Task) => task.key })
export const changesAdapter = createEntityAdapter<Change>()
export const failuresAdapter = createEntityAdapter<Failure>()

export type BoardDispatch = ThunkDispatch<RootState, StoreOptions, UnknownAction>

export type StartListening = TypedStartListening<RootState, BoardDispatch, StoreOptions>
