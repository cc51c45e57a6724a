import type { UnknownAction } from '@reduxjs/toolkit'
import { firstInLine, isUndoable } from '../shared/changes'
import { boardLeft } from './actions'
import { changeSelectors } from './selectors'
import { changeMade, changeUndone, undoEnded } from './slices'
import type { RootState, StartListening } from './state'
import { saveChange } from './thunks'

/** Runs once for each change, from the click to the response. */
export function listenForWrites(startListening: StartListening): void {
  startListening({
    actionCreator: changeMade,
    async effect({ payload: change }, { condition, dispatch, extra, getState }) {
      // #region undo
      if (isUndoable(change)) {
        const endsTheWait = (action: UnknownAction): boolean =>
          boardLeft.match(action) || (changeUndone.match(action) && action.payload === change.id)
        await condition(endsTheWait, extra.undoMs)
        if (!getState().changes.entities[change.id]) return
        dispatch(undoEnded(change.id))
      }
      // #endregion

      // #region queue
      const isItsTurn = (_: UnknownAction, state: RootState): boolean =>
        firstInLine(changeSelectors.selectAll(state), change.row.key)?.id === change.id
      // Without `checkCurrent`, a change with nothing ahead of it would wait for the next action.
      await condition(isItsTurn, { checkCurrent: true })
      await dispatch(saveChange(change))
      // #endregion
    },
  })
}
