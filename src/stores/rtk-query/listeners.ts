import { createListenerMiddleware, isAnyOf, type ListenerMiddleware } from '@reduxjs/toolkit'
import { shallowEqual } from 'react-redux'
import type { Change } from '../../board'
import { isUndoable } from '../shared/changes'
import { boardApi, type BoardDispatch, type Extra, type RootState, type Thunk } from './api'
import { saveChange } from './mutations'
import { listTasks, queriesApi } from './queries'
import { selectHasMore, selectList, selectRead } from './selectors'
import { boardSlice, mounted, refreshRequested, unmounted } from './state'

const { accountSelected, searchChanged, searchSettled, changeMade, undoExpired } =
  boardSlice.actions

export const loadMore: Thunk = (dispatch, getState) => {
  const read = selectRead(getState())
  // After a failed refresh, another page would hide that the list is stale.
  const isReady = read.status === 'idle' || (read.status === 'error' && read.kind === 'more')
  if (!isReady || !selectHasMore(getState())) return
  const { query } = getState().board
  void dispatch(listTasks.initiate(query, { subscribe: false, direction: 'forward' }))
}

export function createListeners(extra: Extra): ListenerMiddleware<RootState, BoardDispatch> {
  const { middleware, startListening } = createListenerMiddleware<RootState, BoardDispatch>()

  // #region latest
  startListening({
    matcher: isAnyOf(searchChanged, refreshRequested, accountSelected, mounted, unmounted),
    async effect(action, { cancelActiveListeners, delay, pause, dispatch, getState, ...listener }) {
      cancelActiveListeners()
      // RTK Query lets a request finish when its last subscriber has left, so abort it here.
      const previous = listener.getOriginalState().board.query
      const request = dispatch(queriesApi.util.getRunningQueryThunk('listTasks', previous))
      request?.abort()
      // Until it has settled, a new request would be deduplicated with it.
      if (request) await pause(request)
      if (unmounted.match(action)) return

      // #region debounce
      if (searchChanged.match(action)) await delay(extra.debounceMs)
      dispatch(searchSettled())
      // #endregion

      const { query, loadedQuery } = getState().board
      const isSame = shallowEqual(query, loadedQuery)
      if (searchChanged.match(action) && isSame && selectList(getState()).isSuccess) return
      // The list on show keeps all its pages. Another starts again with one.
      const options = { subscribe: false, forceRefetch: true, refetchCachedPages: isSame }
      void dispatch(listTasks.initiate(query, options))
    },
  })
  // #endregion

  startListening({
    actionCreator: changeMade,
    async effect({ payload: change }, { condition, dispatch, getState }) {
      const { key } = change.row
      const queue = (): Change[] => getState().board.pending.filter(({ row }) => row.key === key)

      // #region undo
      if (isUndoable(change)) {
        const isUndone = (): boolean => !queue().some(({ id }) => id === change.id)
        await condition((action) => isUndone() || unmounted.match(action), extra.undoMs)
        if (isUndone()) return
        dispatch(undoExpired(change))
      }
      // #endregion

      // #region queue
      // Mutations run in parallel, so a change waits here for the earlier ones to its task.
      const isNext = (): boolean => queue().find((each) => !isUndoable(each))?.id === change.id
      if (!isNext()) await condition(isNext)
      // A row that was changed before its add was confirmed had no id yet.
      const row = { ...change.row, id: change.row.id ?? extra.history.idOf(key) }
      void dispatch(saveChange.initiate({ ...change, row }, { track: false }))
      // #endregion
    },
  })

  // #region clean-up
  startListening({
    matcher: isAnyOf(mounted, unmounted),
    async effect(action, { cancelActiveListeners, condition, dispatch, getState }) {
      cancelActiveListeners()
      if (mounted.match(action)) return
      // A reset clears the cache's timers. It aborts mutations too, so it waits for the last.
      const isAllSent = (): boolean => getState().board.pending.length === 0
      if (!isAllSent()) await condition(isAllSent)
      dispatch(boardApi.util.resetApiState())
    },
  })
  // #endregion

  return middleware
}
