import { createSelector } from '@reduxjs/toolkit'
import type { ReadKind, ReadState } from '../../board'
import { deriveRows, noResults, type RowSources, type Results } from '../shared/rows'
import type { RootState } from './api'
import { listTasks } from './queries'

const createBoardSelector = createSelector.withTypes<RootState>()

// `select` makes a new memoised selector on each call, so the selector itself is memoised.
const selectListSelector = createBoardSelector([({ board }) => board.query], (query) =>
  listTasks.select(query),
)
const selectList = (state: RootState): ReturnType<ReturnType<typeof listTasks.select>> =>
  selectListSelector(state)(state)

export const selectResults = createBoardSelector(
  [
    (state) => selectList(state).data,
    ({ board }) => board.query,
    ({ board }) => board.listedRequestId,
  ],
  (data, query, requestId): Results => {
    const last = data?.pages.at(-1)
    if (!data || !last) return noResults(query.q, requestId)
    return { ...last, tasks: data.pages.flatMap(({ tasks }) => tasks), loaded: true, requestId }
  },
)

const selectReadState = createBoardSelector(
  [selectList, selectResults, ({ board }) => board.query, ({ board }) => board.typing],
  (list, results, query, typing): ReadState => {
    if (typing) return { status: 'loading', kind: 'search' }
    if (list.isSuccess) return { status: 'idle' }

    let kind: ReadKind = results.q === query.q ? 'refresh' : 'search'
    if (list.isFetchingNextPage || list.isFetchNextPageError) kind = 'more'
    // An abort is stored as an error, but here it always means that another request follows.
    const aborted = list.isError && 'name' in list.error && list.error.name === 'AbortError'
    if (!list.isError || aborted) return { status: 'loading', kind }
    return { status: 'error', kind, message: list.error.message ?? '' }
  },
)

const selectRowSources = createBoardSelector(
  [
    ({ board }) => board.query.owner,
    selectResults,
    ({ board }) => board.serverUpdates,
    ({ board }) => board.pending,
  ],
  (account, results, serverUpdates, pending): RowSources => ({
    account,
    results,
    serverUpdates,
    pending,
  }),
)

export const selectRows = createBoardSelector([selectRowSources], deriveRows)

export const selectListState = createBoardSelector(
  [selectRowSources, selectReadState, ({ board }) => board.search],
  (sources, read, search) => ({ ...sources, read, search }),
)
