import { isAnyOf, type UnknownAction, type UnsubscribeListener } from '@reduxjs/toolkit'
import { boardOpened, moreRequested, refreshRequested, socketOpened } from './actions'
import { selectIsSaving } from './selectors'
import { accountSelected, searchChanged } from './slices'
import type { RootState, StartListening } from './state'
import { fetchPage, saveChange } from './thunks'

export const listenForReads = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    matcher: isAnyOf(
      boardOpened,
      accountSelected,
      searchChanged,
      refreshRequested,
      moreRequested,
      // Anything may have happened while nobody listened, before the first opening too.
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

/** The list may be wrong: a save's fate is unknown, or it was read while a save was under way. */
function raisesDoubt(action: UnknownAction, state: RootState): boolean {
  if (saveChange.rejected.match(action)) return action.payload?.outcome === 'unknown'
  return fetchPage.pending.match(action) && action.meta.arg !== 'more' && selectIsSaving(state)
}

/** A doubtful list is read again once the last save has ended. */
export const listenForDoubt = (startListening: StartListening): UnsubscribeListener =>
  startListening({
    predicate: raisesDoubt,
    async effect(_, { cancelActiveListeners, condition, dispatch }) {
      cancelActiveListeners()
      await condition((_, state) => !selectIsSaving(state), { checkCurrent: true })
      dispatch(refreshRequested())
    },
  })
