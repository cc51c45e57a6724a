import { isAnyOf, type UnknownAction, type UnsubscribeListener } from '@reduxjs/toolkit'
import { isSaving } from '../shared/changes'
import {
  accountSelected,
  boardMounted,
  listInvalidated,
  moreRequested,
  refreshRequested,
} from './actions'
import { searchChanged, socketOpened } from './list-slice'
import type { RootState, StartListening } from './state'
import { fetchPage, saveChange } from './thunks'

const mayHaveMissedUpdates = isAnyOf(boardMounted, accountSelected, socketOpened, listInvalidated)

export const listenForQueries = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    matcher: isAnyOf(mayHaveMissedUpdates, searchChanged, refreshRequested, moreRequested),
    // #region latest
    async effect(action, { cancelActiveListeners, delay, dispatch, extra, getState, signal }) {
      const isMore = moreRequested.match(action)
      const kind = searchChanged.match(action) ? 'search' : isMore ? 'more' : 'refresh'
      // #region debounce
      if (!isMore) cancelActiveListeners()
      if (kind === 'search') await delay(extra.debounceMs)
      // #endregion
      const isTrusted =
        !isMore && (mayHaveMissedUpdates(action) || getState().list.socket !== 'open')
      // Awaited, because the signal also aborts when the effect returns.
      await dispatch(fetchPage({ kind, isTrusted }, { signal }))
    },
    // #endregion
  })

function makesListStale(action: UnknownAction, { changes }: RootState): boolean {
  if (saveChange.rejected.match(action)) return action.payload?.outcome !== 'rejected'
  // A save's late response could bring back a task that a trusted list removes.
  return fetchPage.pending.match(action) && action.meta.arg.isTrusted && isSaving(changes.pending)
}

/** A stale list is refetched once the last save has finished. */
export const listenForStaleList = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    predicate: makesListStale,
    async effect(_, { cancelActiveListeners, condition, dispatch, getState }) {
      cancelActiveListeners()
      const isAllSaved = (): boolean => !isSaving(getState().changes.pending)
      if (!isAllSaved()) await condition(isAllSaved)
      dispatch(listInvalidated())
    },
  })
