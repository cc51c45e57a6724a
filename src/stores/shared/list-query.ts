import type { BoardStatus, ListQuery, ReadState } from '../../board'
import { deriveRows, type Layers } from './rows'

type Reading = Layers & { search: string; read: ReadState }

/** Whether the rows are those of the current search, and the server has more of them. */
export function hasMore({ results, search }: Reading): boolean {
  return results.cursor !== undefined && results.q === search.trim()
}

/** Not after a failed refresh: a further page would hide that the rows above it are out of date. */
export function canLoadMore(state: Reading): boolean {
  const { read } = state
  return (
    hasMore(state) && (read.status === 'idle' || (read.status === 'error' && read.kind === 'more'))
  )
}

/** What to ask the server for the read that is under way. */
export function currentQuery(state: Reading, pageSize: number): ListQuery {
  const { account: owner, results, read } = state
  const q = state.search.trim()
  if (read.status === 'loading' && read.kind === 'more') {
    return { owner, q, limit: pageSize, cursor: results.cursor }
  }
  // Reading the same search again covers all that is on show, so that the list does not shrink.
  const shown = results.q === q ? Math.max(results.tasks.length, deriveRows(state).size) : 0
  return { owner, q, limit: Math.max(pageSize, shown) }
}

export function statusOf(state: Reading & { reconnecting: boolean }): BoardStatus {
  const { account, search, read, reconnecting, results } = state
  return { account, search, read, reconnecting, loaded: results.loaded, hasMore: hasMore(state) }
}
