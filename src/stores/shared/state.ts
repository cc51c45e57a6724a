import type { Change, Failure, ListQuery, ReadState, StoreOptions, Task } from '../../board'

/** The newest version of a task that the server has sent. */
export interface Entry {
  task: Task
  inList: boolean
  deleted?: boolean
  /** The id of the latest list request when a save or the socket last reported it, or -1. */
  savedDuring: number
}

export interface BoardState {
  account: string
  search: string
  pageSize: number

  /** Confirmed tasks by key. They outlive a search, so that a stale list cannot take one back. */
  tasks: Record<string, Entry>
  /** The keys of those that are in the list, newest first. */
  keys: string[]
  /** The search that the list is for, and where its next page starts. */
  list: { q: string; loaded: boolean; cursor?: number }
  /** Deleted while a request was in flight, whose response may still hold them. */
  deletedIds: number[]
  /** Optimistic updates, oldest first. The rows show them on top of the confirmed tasks. */
  pending: Change[]
  failures: Failure[]

  /** The latest list request, with its state and its id. */
  query: ListQuery
  read: ReadState
  requestId: number
  /** The latest request after which a task that is missing from the list counts as deleted. */
  resyncId: number
  /** We may have missed a change, so the list is refetched once the last save has finished. */
  isStale: boolean
  socket: 'connecting' | 'open' | 'closed'
}

export const initialState = ({ account, pageSize }: StoreOptions): BoardState => ({
  account,
  search: '',
  pageSize,
  tasks: {},
  keys: [],
  list: { q: '', loaded: false },
  deletedIds: [],
  pending: [],
  failures: [],
  query: { owner: account, q: '', limit: pageSize },
  read: { status: 'loading', kind: 'refresh' },
  requestId: 0,
  resyncId: 0,
  isStale: false,
  socket: 'connecting',
})
