import { createListenerMiddleware, isAnyOf, type ListenerMiddleware } from '@reduxjs/toolkit'
import type { StoreOptions } from '../../board'
import { canLoadMore } from '../shared/list-query'
import { boardApi, type BoardDispatch, type RootState, type Thunk } from './api'
import { listTasks, readingApi } from './queries'
import { selectReading, selectResults } from './selectors'
import { boardSlice, left, opened, refreshRequested } from './state'
import { startSave } from './mutations'

const { accountSelected, searchChanged, searchSettled, changeMade, changeUndone } =
  boardSlice.actions

/** RTK Query would let a second click join the first, but would also page past a failed refresh. */
export const loadMore: Thunk<void> = (dispatch, getState) => {
  if (!canLoadMore(selectReading(getState()))) return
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
    matcher: isAnyOf(searchChanged, refreshRequested, accountSelected, left),
    async effect(action, { cancelActiveListeners, delay, pause, dispatch, getState }) {
      cancelActiveListeners()
      if (left.match(action)) return
      const running = readingApi.util.getRunningQueryThunk('listTasks', getState().board.query)

      // #region debounce
      if (searchChanged.match(action)) {
        dispatch(running)?.abort()
        await delay(debounceMs)
      }
      // #endregion
      // A refetch would join a running read. A loop, as its end may let an invalidation start one.
      for (let read = dispatch(running); read; read = dispatch(running)) {
        read.abort()
        await pause(read)
      }

      dispatch(searchSettled())
      const { query } = getState().board
      // The same search reads as many pages as before. A new one starts with one page.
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
      const taken = await take((action) => isUndo(action) || left.match(action), undoMs)
      if (!isUndo(taken?.[0])) dispatch(changeMade({ ...change, undoable: false }))
    },
    // #endregion
  })

  // #region clean-up
  // A reset clears the cache's own timers. It aborts mutations too, so it waits for the last.
  startListening({
    matcher: isAnyOf(opened, left),
    async effect(action, { cancelActiveListeners, condition, dispatch, getState }) {
      cancelActiveListeners()
      if (opened.match(action)) return
      const allSent = (): boolean => getState().board.pending.length === 0
      if (!allSent()) await condition(allSent)
      dispatch(boardApi.util.resetApiState())
    },
  })
  // #endregion
  // #endregion

  return middleware
}
