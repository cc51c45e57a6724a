import { isAnyOf, type UnknownAction, type UnsubscribeListener } from '@reduxjs/toolkit'
import { boardMounted, moreRequested, refreshRequested, socketOpened } from './actions'
import { selectIsSaving } from './selectors'
import { accountSelected, searchChanged } from './slices'
import type { RootState, StartListening } from './state'
import { fetchPage, saveChange } from './thunks'

export const listenForQueries = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    matcher: isAnyOf(
      boardMounted,
      accountSelected,
      searchChanged,
      refreshRequested,
      moreRequested,
      // Refetch, because updates may have been missed before the socket opened.
      socketOpened,
    ),
    // #region latest
    async effect(action, { cancelActiveListeners, delay, dispatch, extra, signal }) {
      // Each dispatch is awaited, because the signal also aborts when the effect returns.
      if (moreRequested.match(action)) {
        await dispatch(fetchPage('more', { signal }))
        return
      }
      // #region debounce
      cancelActiveListeners()
      const kind = searchChanged.match(action) ? 'search' : 'refresh'
      if (kind === 'search') await delay(extra.debounceMs)
      // #endregion
      await dispatch(fetchPage(kind, { signal }))
    },
    // #endregion
  })

/** The list needs a refetch: a save's outcome is unknown, or it was fetched during a save. */
function makesListStale(action: UnknownAction, state: RootState): boolean {
  if (saveChange.rejected.match(action)) return action.payload?.outcome === 'unknown'
  return fetchPage.pending.match(action) && action.meta.arg !== 'more' && selectIsSaving(state)
}

/** A stale list is refetched once the last save has finished. */
export const listenForStaleList = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    predicate: makesListStale,
    async effect(_, { cancelActiveListeners, condition, dispatch }) {
      cancelActiveListeners()
      await condition((_, state) => !selectIsSaving(state), { checkCurrent: true })
      dispatch(refreshRequested())
    },
  })
