import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { accountSelected } from './actions'
import type { ListState } from './state'
import { fetchPage } from './thunks'

const initialState: ListState = {
  search: '',
  read: { status: 'loading', kind: 'refresh' },
  socket: 'connecting',
}

export const listSlice = createSlice({
  name: 'list',
  initialState,
  reducers: {
    searchChanged(state, { payload }: PayloadAction<string>) {
      state.search = payload
      state.read = { status: 'loading', kind: 'search' }
    },
    socketOpened: (state) => void (state.socket = 'open'),
    socketClosed: (state) => void (state.socket = 'reconnecting'),
  },
  extraReducers(builder) {
    builder.addCase(accountSelected, (state) => void (state.socket = 'connecting'))
    // #region latest
    builder
      .addCase(fetchPage.pending, (state, { meta }) => {
        state.read = { status: 'loading', kind: meta.arg.kind }
      })
      .addCase(fetchPage.fulfilled, (state) => {
        state.read = { status: 'idle' }
      })
      .addCase(fetchPage.rejected, (state, { payload, meta }) => {
        // An aborted request has no payload, and is rejected after the next request's `pending`.
        if (payload) state.read = { status: 'error', kind: meta.arg.kind, message: payload }
      })
    // #endregion
  },
})

export const { searchChanged, socketOpened, socketClosed } = listSlice.actions
