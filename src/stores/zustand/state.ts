import type { NamedSet } from 'zustand/middleware'
import type { BoardActions, Change, Failure, ReadState, StoreOptions } from '../../board'
import type { Task, TaskPage } from '../../board'
import type { TaskCache, Update } from './task-cache'

export interface TasksSlice {
  /** The confirmed tasks that are on show, and their keys, newest first. */
  tasks: Record<string, Task>
  keys: string[]
  /** The search that they belong to, and where its next page starts. */
  list: { q: string; loaded: boolean; cursor?: number }
  applyPage: (page: TaskPage, q: string, append: boolean) => void
  applyUpdates: (updates: Update[]) => void
}

type QueryActions = Pick<BoardActions, 'selectAccount' | 'search' | 'refresh' | 'loadMore'>

export interface QueriesSlice extends QueryActions {
  account: string
  searchText: string
  read: ReadState
  /** We may have missed a change, so the list is refetched once nothing is being saved. */
  isStale: boolean
  /** For when the board mounts and unmounts. */
  start: () => void
  stop: () => void
}

export interface MutationsSlice extends Pick<BoardActions, 'save' | 'remove' | 'undo' | 'dismiss'> {
  pending: Change[]
  failures: Failure[]
  endUndoWindows: () => void
}

export interface LiveUpdatesSlice {
  socket: 'connecting' | 'open' | 'reconnecting'
  connect: () => void
  disconnect: () => void
}

export type BoardState = TasksSlice & QueriesSlice & MutationsSlice & LiveUpdatesSlice

/** Makes one slice, given the board's options. The third argument of `set` is for DevTools. */
export type SliceCreator<Slice> = (
  set: NamedSet<BoardState>,
  get: () => BoardState,
  options: StoreOptions & { cache: TaskCache },
) => Slice
