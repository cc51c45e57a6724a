import { createSelector } from '@reduxjs/toolkit'
import type { BoardStatus, Filter, Row } from '../../board'
import { matchesSearch } from '../../board/title'
import { isSaving } from '../shared/changes'
import { countOpen, filterKeys } from '../shared/rows'
import { changesAdapter, failuresAdapter, tasksAdapter, type RootState } from './state'

const createBoardSelector = createSelector.withTypes<RootState>()

const taskSelectors = tasksAdapter.getSelectors((state: RootState) => state.tasks)
export const changeSelectors = changesAdapter.getSelectors((state: RootState) => state.changes)
const failureSelectors = failuresAdapter.getSelectors((state: RootState) => state.failures)

const selectAccount = (state: RootState): string => state.list.account

/** The tasks that the server listed, and those that later updates added to that list. */
const selectConfirmed = createBoardSelector(
  [taskSelectors.selectAll, (state) => state.tasks, (state) => state.list.shown, selectAccount],
  (tasks, { listed, newerThanList }, { q, cursor = -Infinity }, account) =>
    tasks
      .filter(({ id, key, owner, title }) => {
        if (owner !== account) return false
        // If the server listed this title, trust its search over ours.
        if (listed[key] === title) return true
        return newerThanList.includes(key) && id > cursor && matchesSearch(title, q)
      })
      .sort((a, b) => b.id - a.id),
)

/** The rows by key, newest first: the confirmed tasks, with pending changes applied. */
export const selectRows = createBoardSelector(
  [selectConfirmed, changeSelectors.selectAll, (state) => state.tasks, selectAccount],
  (confirmed, changes, { entities, deleted }, account) => {
    const added = changes
      .filter(({ type, row }) => type === 'add' && row.owner === account)
      .filter(({ row }) => !confirmed.some(({ key }) => key === row.key))
      .map(({ row }): Row => entities[row.key] ?? row)

    const deletedKeys = new Set<unknown>(deleted)
    const rows = new Map<string, Row>()
    for (const row of [...added.reverse(), ...confirmed]) {
      if (!deletedKeys.has(row.key) && !deletedKeys.has(row.id)) rows.set(row.key, row)
    }
    for (const change of changes) {
      const row = rows.get(change.row.key)
      if (!row) continue
      if (change.type === 'delete') rows.delete(row.key)
      else rows.set(row.key, { ...row, ...(change.type === 'edit' && change.patch), saving: true })
    }
    return rows
  },
)

export const selectRowKeys = createBoardSelector(
  [selectRows, (_, filter: Filter) => filter],
  filterKeys,
)

export const selectOpenCount = createBoardSelector([selectRows], countOpen)

/** Leaves out each failed add whose task has since appeared: only its response was lost. */
export const selectFailures = createBoardSelector(
  [failureSelectors.selectAll, taskSelectors.selectEntities],
  (failures, tasks) =>
    failures.filter(({ change }) => change?.type !== 'add' || !tasks[change.row.key]),
)

export const selectIsSaving = (state: RootState): boolean =>
  isSaving(changeSelectors.selectAll(state))

const selectHasMore = ({ list: { shown, search } }: RootState): boolean =>
  shown.cursor !== undefined && shown.q === search.trim()

/** False after a failed refresh, because loading another page would hide that the list is stale. */
export function selectCanLoadMore(state: RootState): boolean {
  const { read } = state.list
  const ready = read.status === 'idle' || (read.status === 'error' && read.kind === 'more')
  return ready && selectHasMore(state)
}

export const selectStatus: (state: RootState) => BoardStatus = createBoardSelector(
  [(state) => state.list, selectHasMore],
  ({ account, search, read, shown, reconnecting }, hasMore) => ({
    account,
    search,
    read,
    reconnecting,
    hasMore,
    loaded: shown.loaded,
  }),
)
