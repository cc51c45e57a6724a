import type { ComponentType, ReactNode } from 'react'
import type { TaskApi } from './api'
import type { Change, Failure, Filter, ReadState, Row } from './types'

/** Fixed for the life of a board. */
export interface StoreOptions {
  api: TaskApi
  /** The account to start with. */
  account: string
  pageSize: number
  debounceMs: number
  undoMs: number
}

export interface StoreProviderProps {
  options: StoreOptions
  children: ReactNode
}

export interface BoardStatus {
  account: string
  /** The text in the search box. The rows may still be those of an earlier search. */
  search: string
  read: ReadState
  /** Whether a first page has arrived for this account. */
  loaded: boolean
  hasMore: boolean
  reconnecting: boolean
}

export interface BoardActions {
  selectAccount: (account: string) => void
  search: (text: string) => void
  refresh: () => void
  loadMore: () => void
  /** Shows an add or an edit at once, and sends it. */
  save: (change: Change) => void
  /** Hides the row at once, and sends the delete when the undo window closes. */
  remove: (change: Change) => void
  undo: (change: Change) => void
  dismiss: (failureId: string) => void
}

/** What the views need from a store. Each hook is narrow, so a library can subscribe its own way. */
export interface TaskStore {
  id: string
  /** Owns the state of one board. While mounted, it loads tasks and keeps a socket open. */
  Provider: ComponentType<StoreProviderProps>
  /** Should return the same object on every render. */
  useActions: () => BoardActions
  useStatus: () => BoardStatus
  /** The keys of the rows that pass the filter, newest first. */
  useRowKeys: (filter: Filter) => string[]
  useRow: (key: string) => Row | undefined
  useOpenCount: () => number
  /** The changes that the server has not confirmed, oldest first. */
  usePending: () => Change[]
  useFailures: () => Failure[]
}
