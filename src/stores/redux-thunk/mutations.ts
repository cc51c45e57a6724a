import type { Change } from '../../board'
import { sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { selectNeedsRefresh, selectNextChange } from '../shared/selectors'
import { refresh } from './queries'
import type { Thunk } from './state'

/** The pending list is the queue: a change is sent when it is the oldest one for its task. */
const sendQueued =
  (change: Change): Thunk<Promise<void>> =>
  async (dispatch, getState, { api }) => {
    const { key } = change.row
    if (selectNextChange(getState(), key)?.id !== change.id) return

    try {
      const task = await sendChange(api, change, getState().tasks[key]?.task.id)
      dispatch({ type: 'change/saved', change, task })
    } catch (error) {
      // #region rollback
      dispatch({ type: 'change/failed', failure: saveFailure(change, error) })
      // #endregion
    }

    const next = selectNextChange(getState(), key)
    if (next) void dispatch(sendQueued(next))
    else if (selectNeedsRefresh(getState())) dispatch(refresh())
  }

export const save =
  (change: Change): Thunk =>
  (dispatch) => {
    dispatch({ type: 'change/made', change })
    void dispatch(sendQueued(change))
  }

/** Returns whether the delete could still be undone. */
const stopUndoTimer =
  (change: Change): Thunk<boolean> =>
  (_dispatch, _getState, { undoTimers }) => {
    clearTimeout(undoTimers.get(change.id))
    return undoTimers.delete(change.id)
  }

export const endUndoWindow =
  (change: Change): Thunk =>
  (dispatch) => {
    if (!dispatch(stopUndoTimer(change))) return
    dispatch({ type: 'change/undoExpired', change })
    void dispatch(sendQueued(change))
  }

export const remove =
  (change: Change): Thunk =>
  (dispatch, _getState, { undoTimers, undoMs }) => {
    dispatch({ type: 'change/made', change })
    undoTimers.set(
      change.id,
      setTimeout(() => dispatch(endUndoWindow(change)), undoMs),
    )
  }

export const undo =
  (change: Change): Thunk =>
  (dispatch) => {
    if (dispatch(stopUndoTimer(change))) dispatch({ type: 'change/undone', change })
  }
