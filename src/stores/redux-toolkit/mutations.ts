import type { UnknownAction } from '@reduxjs/toolkit'
import { firstQueued, isUndoable } from '../shared/changes'
import { boardUnmounted } from './actions'
import { changeSelectors } from './selectors'
import { changeMade, changeUndone, undoEnded } from './slices'
import type { RootState, StartListening } from './state'
import { saveChange } from './thunks'

/** Runs once for each change, from the click to the response. */
export function listenForMutations(startListening: StartListening): void {
  startListening({
    actionCreator: changeMade,
    async effect({ payload: change }, { condition, dispatch, extra, getState }) {
      // #region undo
      if (isUndoable(change)) {
        const endsUndoWindow = (action: UnknownAction): boolean =>
          boardUnmounted.match(action) ||
          (changeUndone.match(action) && action.payload === change.id)
        await condition(endsUndoWindow, extra.undoMs)
        if (!getState().changes.entities[change.id]) return
        dispatch(undoEnded(change.id))
      }
      // #endregion

      // #region queue
      const isFirstInQueue = (_: UnknownAction, state: RootState): boolean =>
        firstQueued(changeSelectors.selectAll(state), change.row.key)?.id === change.id
      // Without `checkCurrent`, a change with nothing ahead of it would wait for the next action.
      await condition(isFirstInQueue, { checkCurrent: true })
      await dispatch(saveChange(change))
      // #endregion
    },
  })
}
