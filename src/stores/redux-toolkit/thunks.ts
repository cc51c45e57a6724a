import { createAsyncThunk } from '@reduxjs/toolkit'
import type { Change, ReadKind, StoreOptions, Task, TaskPage } from '../../board'
import { sendChange } from '../shared/changes'
import { describeError, saveFailure, type SaveFailure } from '../shared/failures'
import { selectCanLoadMore } from './selectors'
import type { RootState } from './state'

interface Config<Rejection> {
  state: RootState
  extra: StoreOptions
  rejectValue: Rejection
}

interface PageRequest {
  kind: ReadKind
  /** We may have missed a delete, so a task that the list lacks has gone. */
  isTrusted: boolean
}

export const fetchPage = createAsyncThunk<TaskPage & { q: string }, PageRequest, Config<string>>(
  'list/fetchPage',
  async ({ kind }, { getState, extra: { api, pageSize }, signal, rejectWithValue }) => {
    const { shown, keys } = getState().tasks
    const q = getState().list.search.trim()
    const cursor = kind === 'more' ? shown.cursor : undefined
    // A refetch asks for as many rows as are shown, so that the list does not shrink.
    const isRefetch = kind !== 'more' && q === shown.q
    const limit = Math.max(pageSize, isRefetch ? keys.length : 0)
    try {
      return { ...(await api.list({ owner: shown.owner, q, limit, cursor }, signal)), q }
    } catch (error) {
      return rejectWithValue(describeError(error))
    }
  },
  // `pending` is dispatched at once, so the second click of a double click stops here.
  { condition: ({ kind }, { getState }) => kind !== 'more' || selectCanLoadMore(getState()) },
)

/** Takes no signal, because aborting a mutation would not undo it on the server. */
export const saveChange = createAsyncThunk<Task | undefined, Change, Config<SaveFailure>>(
  'changes/save',
  async (change, { getState, extra: { api }, rejectWithValue }) => {
    try {
      return await sendChange(api, change, getState().tasks.entities[change.row.key]?.task.id)
    } catch (error) {
      // A thrown error would reach the reducers without its class and its HTTP status.
      return rejectWithValue(saveFailure(change, error))
    }
  },
)
