import type { BoardStatus, ListQuery, ReadState } from '../../board'
import { deriveRows, type RowSources } from './rows'

type ListState = RowSources & { search: string; read: ReadState }

/** Whether the rows are those of the current search, and the server has more of them. */
export function hasMore({ results, search }: ListState): boolean {
  return results.cursor !== undefined && results.q === search.trim()
}

/** False after a failed refresh, because loading another page would hide that the list is stale. */
export function canLoadMore(state: ListState): boolean {
  const { read } = state
  return (
    hasMore(state) && (read.status === 'idle' || (read.status === 'error' && read.kind === 'more'))
  )
}

/** The query for the current list request. */
export function currentQuery(state: ListState, pageSize: number): ListQuery {
  const { account: owner, results, read } = state
  const q = state.search.trim()
  if (read.status === 'loading' && read.kind === 'more') {
    return { owner, q, limit: pageSize, cursor: results.cursor }
  }
  // A refetch asks for as many rows as are shown, so that the list does not shrink.
  const shown = results.q === q ? Math.max(results.tasks.length, deriveRows(state).size) : 0
  return { owner, q, limit: Math.max(pageSize, shown) }
}

export function statusOf(state: ListState & { reconnecting: boolean }): BoardStatus {
  const { account, search, read, reconnecting, results } = state
  return { account, search, read, reconnecting, loaded: results.loaded, hasMore: hasMore(state) }
}
