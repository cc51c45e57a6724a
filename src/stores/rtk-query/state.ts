import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import type { Change, Failure, ListQuery } from '../../board'
import { isUndoable } from '../shared/changes'

export type Search = Pick<ListQuery, 'owner' | 'q'>

/** Client state. The tasks, their loading state and its errors are in the cache. */
export interface BoardState {
  /** The text in the box. It becomes `query.q` when typing pauses. */
  search: string
  query: Search
  /** The last query to have loaded. Its rows stay while a new search loads. */
  loadedQuery?: Search
  pending: Change[]
  failures: Failure[]
}

export const mounted = createAction('board/mounted')
export const unmounted = createAction('board/unmounted')
export const refreshRequested = createAction('board/refreshRequested')

export function initialState(owner: string): BoardState {
  return { search: '', query: { owner, q: '' }, pending: [], failures: [] }
}

export const boardSlice = createSlice({
  name: 'board',
  initialState: initialState(''),
  reducers: {
    accountSelected(state, { payload: owner }: PayloadAction<string>) {
      state.query = { owner, q: state.search.trim() }
    },
    searchChanged(state, { payload: text }: PayloadAction<string>) {
      state.search = text
    },
    searchSettled(state) {
      state.query.q = state.search.trim()
    },
    listLoaded(state, { payload: query }: PayloadAction<Search>) {
      if (query.owner === state.query.owner && query.q === state.query.q) state.loadedQuery = query
    },
    changeMade(state, { payload: change }: PayloadAction<Change>) {
      state.pending.push(change)
    },
    changeSettled(state, { payload: { id } }: PayloadAction<Change>) {
      state.pending = state.pending.filter((change) => change.id !== id)
    },
    changeUndone(state, { payload: { id } }: PayloadAction<Change>) {
      // The undo window may have closed since the button was rendered.
      state.pending = state.pending.filter((change) => change.id !== id || !isUndoable(change))
    },
    undoExpired(state, { payload: { id } }: PayloadAction<Change>) {
      const change = state.pending.find((each) => each.id === id)
      if (change?.type === 'delete') change.undoable = false
    },
    failureReported(state, { payload: failure }: PayloadAction<Failure>) {
      state.failures = [...state.failures.filter(({ id }) => id !== failure.id), failure]
    },
    failureDismissed(state, { payload: id }: PayloadAction<string>) {
      state.failures = state.failures.filter((failure) => failure.id !== id)
    },
  },
})
