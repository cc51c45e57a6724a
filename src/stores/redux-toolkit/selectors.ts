import { createSelector } from '@reduxjs/toolkit'
import type { BoardStatus, Filter, Row } from '../../board'
import type { RootState } from './state'

const createBoardSelector = createSelector.withTypes<RootState>()

/** The confirmed task, with its pending changes applied. With none, it is the task itself. */
export function selectRow(
  { tasks, changes }: Omit<RootState, 'list'>,
  key: string,
): Row | undefined {
  const entry = tasks.entities[key]
  let row: Row | undefined = entry?.inList ? entry.task : undefined
  for (const change of changes.pending) {
    if (change.row.key !== key || change.row.owner !== tasks.shown.owner) continue
    if (change.type === 'delete') return undefined
    if (change.type === 'add') row = { ...(row ?? change.row), saving: true }
    else if (row) row = { ...row, ...change.patch, saving: true }
  }
  return row
}

export const selectRowKeys = createBoardSelector(
  [(state) => state.tasks, (state) => state.changes, (_, filter: Filter) => filter],
  (tasks, changes, filter) => {
    if (filter === 'all' && changes.pending.length === 0) return tasks.keys
    const added = changes.pending.filter(
      ({ type, row }) => type === 'add' && !tasks.entities[row.key]?.inList,
    )
    return [...added.map(({ row }) => row.key).reverse(), ...tasks.keys].filter((key) => {
      const row = selectRow({ tasks, changes }, key)
      return row && (filter === 'all' || row.done === (filter === 'done'))
    })
  },
)

/** Leaves out each failed add whose task has since appeared: only its response was lost. */
export const selectFailures = createBoardSelector(
  [(state) => state.changes.failures, (state) => state.tasks.entities],
  (failures, entries) =>
    failures.filter(({ change }) => change?.type !== 'add' || !entries[change.row.key]),
)

export const selectStatus: (state: RootState) => BoardStatus = createBoardSelector(
  [(state) => state.list, (state) => state.tasks.shown],
  ({ search, read, socket }, shown) => {
    const hasMore = shown.cursor !== undefined && shown.q === search.trim()
    const reconnecting = socket === 'reconnecting'
    return { account: shown.owner, search, read, loaded: shown.loaded, hasMore, reconnecting }
  },
)

/** False after a failed refresh, because loading another page would hide that the list is stale. */
export function selectCanLoadMore(state: RootState): boolean {
  const { read, hasMore } = selectStatus(state)
  return hasMore && (read.status === 'idle' || (read.status === 'error' && read.kind === 'more'))
}
