import type { Change } from '../../board'
import { firstInLine, sendChange } from '../shared/changes'
import { saveFailure } from '../shared/failures'
import { needsRefresh, type BoardAction } from '../shared/reducer'
import { findTask } from '../shared/rows'
import { refresh } from './queries'
import type { Thunk } from './state'

/** The pending list is the queue: a change goes when it is first in line for its task. */
const sendInTurn =
  (change: Change): Thunk<Promise<void>> =>
  async (dispatch, getState, { api }) => {
    const { key } = change.row
    if (firstInLine(getState().pending, key)?.id !== change.id) return

    // #region rollback
    dispatch(
      await sendChange(api, change, findTask(getState(), key)?.id).then<BoardAction, BoardAction>(
        (task) => ({ type: 'change/saved', change, task }),
        (error: unknown) => ({ type: 'change/failed', failure: saveFailure(change, error) }),
      ),
    )
    // #endregion

    const next = firstInLine(getState().pending, key)
    if (next) void dispatch(sendInTurn(next))
    else if (needsRefresh(getState())) dispatch(refresh())
  }

export const save =
  (change: Change): Thunk =>
  (dispatch) => {
    dispatch({ type: 'change/made', change })
    void dispatch(sendInTurn(change))
  }

/** Returns whether the delete could still be undone. */
const stopUndoTimer =
  (change: Change): Thunk<boolean> =>
  (_dispatch, _getState, { undoTimers }) => {
    clearTimeout(undoTimers.get(change.id))
    return undoTimers.delete(change.id)
  }

export const endUndoTime =
  (change: Change): Thunk =>
  (dispatch) => {
    if (!dispatch(stopUndoTimer(change))) return
    dispatch({ type: 'change/undoExpired', change })
    void dispatch(sendInTurn(change))
  }

export const remove =
  (change: Change): Thunk =>
  (dispatch, _getState, { undoTimers, undoMs }) => {
    dispatch({ type: 'change/made', change })
    undoTimers.set(
      change.id,
      setTimeout(() => dispatch(endUndoTime(change)), undoMs),
    )
  }

export const undo =
  (change: Change): Thunk =>
  (dispatch) => {
    if (dispatch(stopUndoTimer(change))) dispatch({ type: 'change/undone', change })
  }
