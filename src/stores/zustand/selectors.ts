import type { BoardStatus, Filter, Row } from '../../board'
import type { BoardState } from './state'

export function selectStatus({ account, searchText, read, list, socket }: BoardState): BoardStatus {
  const hasMore = list.cursor !== undefined && list.q === searchText.trim()
  const reconnecting = socket === 'reconnecting'
  return { account, search: searchText, read, loaded: list.loaded, hasMore, reconnecting }
}

/** The confirmed task, with its pending changes applied. With none, it is the task itself. */
export function selectRow({ tasks, pending, account }: BoardState, key: string): Row | undefined {
  let row: Row | undefined = tasks[key]
  for (const change of pending) {
    if (change.row.key !== key || change.row.owner !== account) continue
    if (change.type === 'delete') return undefined
    if (change.type === 'add') row = { ...(row ?? change.row), saving: true }
    else if (row) row = { ...row, ...change.patch, saving: true }
  }
  return row
}

export function selectRowKeys(state: BoardState, filter: Filter): string[] {
  const { tasks, keys, pending } = state
  if (filter === 'all' && pending.length === 0) return keys
  const added = pending.filter(({ type, row }) => type === 'add' && !tasks[row.key])
  return [...added.map(({ row }) => row.key).reverse(), ...keys].filter((key) => {
    const row = selectRow(state, key)
    return row && (filter === 'all' || row.done === (filter === 'done'))
  })
}
