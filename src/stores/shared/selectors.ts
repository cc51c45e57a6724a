import type { BoardStatus, Change, Filter, Row } from '../../board'
import { isSaving, isUndoable } from './changes'
import type { BoardState } from './state'

export type RowState = Pick<BoardState, 'account' | 'tasks' | 'pending'>

/** The confirmed task, with its pending changes applied. */
export function selectRow({ account, tasks, pending }: RowState, key: string): Row | undefined {
  const entry = tasks[key]
  let row: Row | undefined = entry?.inList ? entry.task : undefined
  for (const change of pending) {
    if (change.row.key !== key || change.row.owner !== account) continue
    if (change.type === 'delete') return undefined
    if (change.type === 'add') row ??= change.row
    row &&= { ...row, ...(change.type === 'edit' && change.patch), saving: true }
  }
  return row
}

/** The confirmed keys, with the pending adds on top and without the pending deletes. */
export function withPendingKeys(keys: string[], pending: Change[], account: string): string[] {
  const keysOf = (type: Change['type']): string[] =>
    pending.flatMap((change) =>
      change.type === type && change.row.owner === account ? change.row.key : [],
    )
  const [added, deleted] = [keysOf('add').filter((key) => !keys.includes(key)), keysOf('delete')]
  if (added.length + deleted.length === 0) return keys
  return [...added.reverse(), ...keys].filter((key) => !deleted.includes(key))
}

export const filterKeys = (state: RowState, keys: string[], filter: Filter): string[] =>
  filter === 'all'
    ? keys
    : keys.filter((key) => selectRow(state, key)?.done === (filter === 'done'))

const selectHasMore = ({ list, search }: BoardState): boolean =>
  list.cursor !== undefined && list.q === search.trim()

/** False after a failed refresh, because loading another page would hide that the list is stale. */
export function selectCanLoadMore(state: BoardState): boolean {
  const { read } = state
  const isReady = read.status === 'idle' || (read.status === 'error' && read.kind === 'more')
  return isReady && selectHasMore(state)
}

export function selectStatus(state: BoardState): BoardStatus {
  const { account, search, read, list, socket } = state
  const hasMore = selectHasMore(state)
  return { account, search, read, hasMore, loaded: list.loaded, reconnecting: socket === 'closed' }
}

export const selectNeedsRefresh = ({ isStale, pending }: BoardState): boolean =>
  isStale && !isSaving(pending)

/** The oldest change to this task that is ready to send. If one is in flight, it is this one. */
export const selectNextChange = ({ pending }: BoardState, key: string): Change | undefined =>
  pending.find((change) => change.row.key === key && !isUndoable(change))
