import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import type { ListState } from './state'
import { fetchPage } from './thunks'

export const initialList = (account: string): ListState => ({
  account,
  search: '',
  read: { status: 'loading', kind: 'refresh' },
  socket: 'connecting',
  shown: { q: '', loaded: false, titles: {} },
})

export const listSlice = createSlice({
  name: 'list',
  initialState: initialList(''),
  reducers: {
    accountSelected(state, { payload }: PayloadAction<string>) {
      state.account = payload
      state.socket = 'connecting'
      state.shown = { q: state.search.trim(), loaded: false, titles: {} }
    },
    searchChanged(state, { payload }: PayloadAction<string>) {
      state.search = payload
      state.read = { status: 'loading', kind: 'search' }
    },
    socketOpened: (state) => void (state.socket = 'open'),
    socketClosed: (state) => void (state.socket = 'reconnecting'),
  },
  extraReducers(builder) {
    // #region latest
    builder
      .addCase(fetchPage.pending, (state, { meta }) => {
        state.read = { status: 'loading', kind: meta.arg.kind }
      })
      .addCase(fetchPage.fulfilled, (state, { payload: { tasks, q, cursor }, meta }) => {
        const titles = meta.arg.kind === 'more' ? state.shown.titles : {}
        for (const { key, title } of tasks) titles[key] = title
        state.shown = { q, loaded: true, cursor, titles }
        state.read = { status: 'idle' }
      })
      .addCase(fetchPage.rejected, (state, { payload, meta }) => {
        // An aborted request has no payload, and is rejected after the next request's `pending`.
        if (payload) state.read = { status: 'error', kind: meta.arg.kind, message: payload }
      })
    // #endregion
  },
})

export const { accountSelected, searchChanged, socketOpened, socketClosed } = listSlice.actions
