import type { UnknownAction } from '@reduxjs/toolkit'
import { isUndoable } from '../shared/changes'
import { boardUnmounted } from './actions'
import { changeMade, changeUndone, undoEnded } from './changes-slice'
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
          (changeUndone.match(action) && action.payload.id === change.id)
        await condition(endsUndoWindow, extra.undoMs)
        if (!getState().changes.pending.some(({ id }) => id === change.id)) return
        dispatch(undoEnded(change))
      }
      // #endregion

      // #region queue
      const isFirstInQueue = ({ changes: { pending } }: RootState): boolean =>
        pending.find((it) => it.row.key === change.row.key && !isUndoable(it))?.id === change.id
      // `condition` first looks after the next action, so a change with nothing ahead of it skips it.
      if (!isFirstInQueue(getState())) await condition((_, state) => isFirstInQueue(state))
      await dispatch(saveChange(change))
      // #endregion
    },
  })
}
