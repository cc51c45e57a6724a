import { createSelector, weakMapMemoize } from '@reduxjs/toolkit'
import { skipToken } from '@reduxjs/toolkit/query/react'
import type { Filter, ReadKind, ReadState, Row } from '../../board'
import type { RootState } from './api'
import { listTasks, tasksOf, type Page } from './queries'
import type { Search } from './state'

const createBoardSelector = createSelector.withTypes<RootState>()

// `select` makes a new selector on each call, so keep one for each query.
const selectorFor = weakMapMemoize((query?: Search) => listTasks.select(query ?? skipToken))

export const selectList = (state: RootState): ReturnType<ReturnType<typeof selectorFor>> =>
  selectorFor(state.board.query)(state)

export function selectPages(state: RootState): Page[] | undefined {
  const { query, loadedQuery } = state.board
  const previous = loadedQuery?.owner === query.owner ? loadedQuery : undefined
  return (selectList(state).data ?? selectorFor(previous)(state).data)?.pages
}

/** The rows by key, newest first: the cached tasks, with the pending changes on top. */
export const selectRows = createBoardSelector(
  [selectPages, ({ board }) => board.query.owner, ({ board }) => board.pending],
  (pages = [], owner, pending) => {
    const tasks = tasksOf(pages).sort((a, b) => b.id - a.id)
    const added = pending
      .filter(({ type, row }) => type === 'add' && row.owner === owner)
      .map(({ row }) => row)
      .filter(({ key }) => !tasks.some((task) => task.key === key))

    const rows = new Map<string, Row>()
    for (const row of [...added.reverse(), ...tasks]) rows.set(row.key, row)
    for (const change of pending) {
      const row = rows.get(change.row.key)
      if (!row) continue
      if (change.type === 'delete') rows.delete(row.key)
      else rows.set(row.key, { ...row, ...(change.type === 'edit' && change.patch), saving: true })
    }
    return rows
  },
)

export const selectRowKeys = createBoardSelector(
  [selectRows, (_state, filter: Filter) => filter],
  (rows, filter) =>
    [...rows.values()]
      .filter(({ done }) => filter === 'all' || done === (filter === 'done'))
      .map(({ key }) => key),
)

const selectIsTyping = ({ board }: RootState): boolean => board.search.trim() !== board.query.q

export function selectRead(state: RootState): ReadState {
  const list = selectList(state)
  if (selectIsTyping(state)) return { status: 'loading', kind: 'search' }
  if (list.isSuccess) return { status: 'idle' }

  let kind: ReadKind = list.data ? 'refresh' : 'search'
  if (list.isFetchingNextPage || list.isFetchNextPageError) kind = 'more'
  // An abort is stored as an error, but here it always means that another request follows.
  const aborted = list.isError && 'name' in list.error && list.error.name === 'AbortError'
  if (!list.isError || aborted) return { status: 'loading', kind }
  return { status: 'error', kind, message: list.error.message ?? '' }
}

export const selectHasMore = (state: RootState): boolean =>
  selectList(state).hasNextPage && !selectIsTyping(state)
