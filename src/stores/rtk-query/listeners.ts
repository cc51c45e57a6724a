import { createListenerMiddleware, isAnyOf, type ListenerMiddleware } from '@reduxjs/toolkit'
import type { StoreOptions } from '../../board'
import { canLoadMore } from '../shared/list-query'
import { boardApi, type BoardDispatch, type RootState, type Thunk } from './api'
import { listTasks, queriesApi } from './queries'
import { selectListState, selectResults } from './selectors'
import { boardSlice, unmounted, mounted, refreshRequested } from './state'
import { startSave } from './mutations'

const { accountSelected, searchChanged, searchSettled, changeMade, changeUndone } =
  boardSlice.actions

/** RTK Query deduplicates a second click, but would load more after a failed refresh. */
export const loadMore: Thunk<void> = (dispatch, getState) => {
  if (!canLoadMore(selectListState(getState()))) return
  const { query } = getState().board
  void dispatch(listTasks.initiate(query, { subscribe: false, direction: 'forward' }))
}

export function createListeners({
  debounceMs,
  undoMs,
}: StoreOptions): ListenerMiddleware<RootState, BoardDispatch> {
  const { middleware, startListening } = createListenerMiddleware<RootState, BoardDispatch>()

  // #region restart, latest
  startListening({
    matcher: isAnyOf(searchChanged, refreshRequested, accountSelected, unmounted),
    async effect(action, { cancelActiveListeners, delay, pause, dispatch, getState }) {
      cancelActiveListeners()
      if (unmounted.match(action)) return
      const running = queriesApi.util.getRunningQueryThunk('listTasks', getState().board.query)

      // #region debounce
      if (searchChanged.match(action)) {
        dispatch(running)?.abort()
        await delay(debounceMs)
      }
      // #endregion
      // A refetch would be deduplicated with a running request, so abort that first. It is a loop
      // because a delayed invalidation may then start another.
      for (let request = dispatch(running); request; request = dispatch(running)) {
        request.abort()
        await pause(request)
      }

      dispatch(searchSettled())
      const { query } = getState().board
      // The same search refetches all its pages. A new one starts with one page.
      const refetchCachedPages = selectResults(getState()).q === query.q
      void dispatch(
        listTasks.initiate(query, { subscribe: false, forceRefetch: true, refetchCachedPages }),
      )
    },
  })
  // #endregion

  // #region changes
  startListening({
    actionCreator: changeMade,
    // #region undo
    async effect({ payload: change }, { take, dispatch }) {
      if (change.type !== 'delete' || !change.undoable) {
        dispatch(startSave(change))
        return
      }

      const isUndo = (action: unknown): boolean =>
        changeUndone.match(action) && action.payload.id === change.id
      const taken = await take((action) => isUndo(action) || unmounted.match(action), undoMs)
      if (!isUndo(taken?.[0])) dispatch(changeMade({ ...change, undoable: false }))
    },
    // #endregion
  })

  // #region clean-up
  // A reset clears the cache's own timers. It aborts mutations too, so it waits for the last.
  startListening({
    matcher: isAnyOf(mounted, unmounted),
    async effect(action, { cancelActiveListeners, condition, dispatch, getState }) {
      cancelActiveListeners()
      if (mounted.match(action)) return
      const allSent = (): boolean => getState().board.pending.length === 0
      if (!allSent()) await condition(allSent)
      dispatch(boardApi.util.resetApiState())
    },
  })
  // #endregion
  // #endregion

  return middleware
}
