import { createAsyncThunk } from '@reduxjs/toolkit'
import type { Change, ListQuery, TaskPage, ReadKind, StoreOptions, Task } from '../../board'
import { sendChange } from '../shared/changes'
import { describeError, saveFailure, type SaveFailure } from '../shared/failures'
import { selectCanLoadMore, selectRows } from './selectors'
import type { RootState } from './state'

interface Config<Rejection> {
  state: RootState
  extra: StoreOptions
  rejectValue: Rejection
}

function queryFor(state: RootState, kind: ReadKind, pageSize: number): ListQuery {
  const { account: owner, search, shown } = state.list
  const q = search.trim()
  if (kind === 'more') return { owner, q, limit: pageSize, cursor: shown.cursor }
  if (q !== shown.q) return { owner, q, limit: pageSize }
  // A refetch asks for as many rows as are shown, so that the list does not shrink.
  const listed = Object.keys(state.tasks.listed).length
  return { owner, q, limit: Math.max(pageSize, listed, selectRows(state).size) }
}

export const fetchPage = createAsyncThunk<TaskPage, ReadKind, Config<string>>(
  'list/fetchPage',
  async (kind, { getState, extra: { api, pageSize }, signal, rejectWithValue }) => {
    try {
      return await api.list(queryFor(getState(), kind, pageSize), signal)
    } catch (error) {
      return rejectWithValue(describeError(error))
    }
  },
  // `pending` is dispatched at once, so the second click of a double click stops here.
  { condition: (kind, { getState }) => kind !== 'more' || selectCanLoadMore(getState()) },
)

/** Takes no signal, because aborting a mutation would not undo it on the server. */
export const saveChange = createAsyncThunk<Task | undefined, Change, Config<SaveFailure>>(
  'changes/save',
  async (change, { getState, extra: { api }, rejectWithValue }) => {
    try {
      return await sendChange(api, change, getState().tasks.entities[change.row.key]?.id)
    } catch (error) {
      // A thrown error would reach the reducers without its class and its HTTP status.
      return rejectWithValue(saveFailure(change, error))
    }
  },
)
