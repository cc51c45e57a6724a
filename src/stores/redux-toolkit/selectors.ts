import { createSelector } from '@reduxjs/toolkit'
import type { BoardStatus, Filter, Row } from '../../board'
import { matchesSearch } from '../../board/title'
import type { ListState, RootState, TaskEntry, TasksState } from './state'

const createBoardSelector = createSelector.withTypes<RootState>()

type Scope = Pick<ListState, 'account' | 'shown'>

/** Whether the server listed this task, or a later update has added it to the list. */
function isShown(entry: TaskEntry, tasks: TasksState, { account, shown }: Scope): boolean {
  const { id, key, owner, title } = entry.task
  if (entry.isDeleted || id in tasks.deletedIds || owner !== account) return false
  // If the server listed this title, trust its search over ours.
  if (shown.titles[key] === title) return true
  const exists = key in shown.titles || entry.savedAt >= tasks.keepSince
  return exists && id > (shown.cursor ?? -Infinity) && matchesSearch(title, shown.q)
}

/** The keys of the confirmed tasks that are on show, newest first. */
export const selectShownKeys = createBoardSelector(
  [(state) => state.tasks, (state) => state.list.account, (state) => state.list.shown],
  (tasks, account, shown) =>
    Object.values(tasks.entities)
      .filter((entry) => isShown(entry, tasks, { account, shown }))
      .sort((a, b) => b.task.id - a.task.id)
      .map(({ task }) => task.key),
)

/** The confirmed task, with its pending changes applied. With none, it is the task itself. */
export function selectRow({ tasks, list, changes }: RootState, key: string): Row | undefined {
  const entry = tasks.entities[key]
  let row: Row | undefined = entry && isShown(entry, tasks, list) ? entry.task : undefined
  for (const change of changes.pending) {
    if (change.row.key !== key || change.row.owner !== list.account) continue
    if (change.type === 'delete') return undefined
    if (change.type === 'add') row = { ...(row ?? change.row), saving: true }
    else if (row) row = { ...row, ...change.patch, saving: true }
  }
  return row
}

export function selectRowKeys(state: RootState, filter: Filter): string[] {
  const keys = selectShownKeys(state)
  const { pending } = state.changes
  if (filter === 'all' && pending.length === 0) return keys
  const added = pending.filter(({ type, row }) => type === 'add' && !keys.includes(row.key))
  return [...added.map(({ row }) => row.key).reverse(), ...keys].filter((key) => {
    const row = selectRow(state, key)
    return row && (filter === 'all' || row.done === (filter === 'done'))
  })
}

/** Leaves out each failed add whose task has since appeared: only its response was lost. */
export const selectFailures = createBoardSelector(
  [(state) => state.changes.failures, (state) => state.tasks.entities],
  (failures, entries) =>
    failures.filter(({ change }) => change?.type !== 'add' || !entries[change.row.key]),
)

export const selectStatus: (state: RootState) => BoardStatus = createBoardSelector(
  [(state) => state.list],
  ({ account, search, read, shown, socket }) => {
    const hasMore = shown.cursor !== undefined && shown.q === search.trim()
    const reconnecting = socket === 'reconnecting'
    return { account, search, read, loaded: shown.loaded, hasMore, reconnecting }
  },
)

/** False after a failed refresh, because loading another page would hide that the list is stale. */
export function selectCanLoadMore(state: RootState): boolean {
  const { read, hasMore } = selectStatus(state)
  return hasMore && (read.status === 'idle' || (read.status === 'error' && read.kind === 'more'))
}
