'use client'

import { configureStore, type Store } from '@reduxjs/toolkit'
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import { Provider as ReduxProvider, shallowEqual, useDispatch, useSelector } from 'react-redux'
import type {
  BoardActions,
  BoardStatus,
  StoreOptions,
  StoreProviderProps,
  TaskStore,
} from '../../board'
import { boardApi, type BoardDispatch, type RootState } from './api'
import { TaskHistory } from './history'
import { createListeners, loadMore } from './listeners'
import { connection, liveApi } from './live-updates'
import { listTasks } from './queries'
import { selectHasMore, selectPages, selectRead, selectRowKeys, selectRows } from './selectors'
import { boardSlice, initialState, mounted, refreshRequested, unmounted } from './state'

const useBoardDispatch = useDispatch.withTypes<BoardDispatch>()
const useBoardSelector = useSelector.withTypes<RootState>()

function createBoardStore(options: StoreOptions): Store<RootState> {
  const extra = { ...options, history: new TaskHistory() }
  // Both checks run. Only their warning about time is off: it measures how busy the machine is.
  const untimed = { warnAfter: Infinity }
  return configureStore({
    reducer: { api: boardApi.reducer, board: boardSlice.reducer },
    devTools: { name: 'Task board (rtk-query)' },
    preloadedState: { board: initialState(options.account) },
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: extra },
        immutableCheck: untimed,
        serializableCheck: untimed,
      })
        .prepend(createListeners(extra))
        .concat(boardApi.middleware),
  })
}

/** Keeps the list and the socket in the cache. The views read them without subscribing again. */
function Subscriptions(): null {
  const dispatch = useBoardDispatch()
  useEffect(() => {
    dispatch(mounted())
    return () => void dispatch(unmounted())
  }, [dispatch])

  const query = useBoardSelector(({ board }) => board.query)
  listTasks.useInfiniteQuerySubscription(query)

  const { owner } = query
  connection.useQuerySubscription(owner)
  useEffect(() => {
    // An unused entry stays for a minute, and its socket must close now.
    return () => void dispatch(liveApi.util.removeQueryData('connection', owner))
  }, [dispatch, owner])
  return null
}

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  return (
    <ReduxProvider store={store}>
      <Subscriptions />
      {children}
    </ReduxProvider>
  )
}

function useActions(): BoardActions {
  const dispatch = useBoardDispatch()
  return useMemo(() => {
    const { actions } = boardSlice
    return {
      selectAccount: (account) => dispatch(actions.accountSelected(account)),
      search: (text) => dispatch(actions.searchChanged(text)),
      refresh: () => dispatch(refreshRequested()),
      loadMore: () => dispatch(loadMore),
      save: (change) => dispatch(actions.changeMade(change)),
      remove: (change) => dispatch(actions.changeMade(change)),
      undo: (change) => dispatch(actions.changeUndone(change)),
      dismiss: (id) => dispatch(actions.failureDismissed(id)),
    }
  }, [dispatch])
}

function useStatus(): BoardStatus {
  const account = useBoardSelector(({ board }) => board.query.owner)
  return {
    account,
    search: useBoardSelector(({ board }) => board.search),
    read: useBoardSelector(selectRead, shallowEqual),
    loaded: useBoardSelector((state) => selectPages(state) !== undefined),
    hasMore: useBoardSelector(selectHasMore),
    reconnecting: connection.useQueryState(account).currentData?.reconnecting ?? false,
  }
}

export const rtkQueryStore: TaskStore = {
  id: 'rtk-query',
  Provider,
  useActions,
  useStatus,
  useRowKeys: (filter) => useBoardSelector((state) => selectRowKeys(state, filter), shallowEqual),
  useRow: (key) => useBoardSelector((state) => selectRows(state).get(key), shallowEqual),
  useOpenCount: () => useBoardSelector((state) => selectRowKeys(state, 'open').length),
  usePending: () => useBoardSelector(({ board }) => board.pending),
  useFailures: () => useBoardSelector(({ board }) => board.failures),
}
