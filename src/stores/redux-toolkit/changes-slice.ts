import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import type { Change } from '../../board'
import { isUndoable } from '../shared/changes'
import type { ChangesState } from './state'
import { tasksPruned } from './tasks-slice'
import { saveChange } from './thunks'

const initialState: ChangesState = { pending: [], failures: [] }

export const changesSlice = createSlice({
  name: 'changes',
  initialState,
  reducers: {
    changeMade: (state, { payload }: PayloadAction<Change>) => void state.pending.push(payload),
    changeUndone(state, { payload }: PayloadAction<Change>) {
      // The undo window may have closed since the button was rendered.
      state.pending = state.pending.filter((it) => it.id !== payload.id || !isUndoable(it))
    },
    undoEnded(state, { payload }: PayloadAction<Change>) {
      const change = state.pending.find(({ id }) => id === payload.id)
      if (change?.type === 'delete') change.undoable = false
    },
    socketFailed(state, { payload: message }: PayloadAction<string>) {
      // A fixed id, so that many bad messages show as one error.
      state.failures = state.failures.filter(({ id }) => id !== 'socket')
      state.failures.push({ id: 'socket', message })
    },
    failureDismissed(state, { payload }: PayloadAction<string>) {
      state.failures = state.failures.filter(({ id }) => id !== payload)
    },
  },
  extraReducers(builder) {
    // `selectFailures` hides these only as long as their tasks are known.
    builder.addCase(tasksPruned, (state, { payload: keys }) => {
      state.failures = state.failures.filter(
        ({ change }) => change?.type !== 'add' || !keys.includes(change.row.key),
      )
    })
    // #region rollback
    builder.addCase(saveChange.rejected, (state, { payload }) => {
      if (payload) state.failures.push(payload)
    })
    // Removing the pending change is the rollback: the row shows the confirmed value again.
    builder.addMatcher(saveChange.settled, (state, { meta }) => {
      state.pending = state.pending.filter(({ id }) => id !== meta.arg.id)
    })
    // #endregion
  },
})

export const { changeMade, changeUndone, undoEnded, socketFailed, failureDismissed } =
  changesSlice.actions
