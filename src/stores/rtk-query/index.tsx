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
import { statusOf } from '../shared/list-query'
import { countOpen, filterKeys } from '../shared/rows'
import { boardApi, type BoardDispatch, type RootState } from './api'
import { createListeners, loadMore } from './listeners'
import { connection } from './live-updates'
import { listTasks } from './queries'
import { selectListState, selectRows } from './selectors'
import { boardSlice, initialState, unmounted, mounted, refreshRequested } from './state'

const useBoardDispatch = useDispatch.withTypes<BoardDispatch>()
const useBoardSelector = useSelector.withTypes<RootState>()

function createBoardStore(options: StoreOptions): Store<RootState> {
  // Both checks run. Only their warning about time is off: it measures how busy the machine is.
  const untimed = { warnAfter: Infinity }
  return configureStore({
    reducer: { api: boardApi.reducer, board: boardSlice.reducer },
    devTools: { name: 'Task board (rtk-query)' },
    preloadedState: { board: initialState(options.account) },
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: options },
        immutableCheck: untimed,
        serializableCheck: untimed,
      })
        .prepend(createListeners(options))
        .concat(boardApi.middleware),
  })
}

/**
 * Subscribes to the account's two cache entries. Unsubscribing aborts the request and closes the
 * socket.
 */
function Subscriptions(): null {
  const dispatch = useBoardDispatch()
  const query = useBoardSelector(({ board }) => board.query)
  listTasks.useInfiniteQuerySubscription(query)
  connection.useQuerySubscription(query.owner)
  useEffect(() => {
    dispatch(mounted())
    return () => void dispatch(unmounted())
  }, [dispatch])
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
  const reconnecting = connection.useQueryState(account).currentData?.reconnecting ?? false
  return useBoardSelector(
    (state) => statusOf({ ...selectListState(state), reconnecting }),
    shallowEqual,
  )
}

export const rtkQueryStore: TaskStore = {
  id: 'rtk-query',
  Provider,
  useActions,
  useStatus,
  useRowKeys: (filter) =>
    useBoardSelector((state) => filterKeys(selectRows(state), filter), shallowEqual),
  useRow: (key) => useBoardSelector((state) => selectRows(state).get(key), shallowEqual),
  useOpenCount: () => useBoardSelector((state) => countOpen(selectRows(state))),
  usePending: () => useBoardSelector(({ board }) => board.pending),
  useFailures: () => useBoardSelector(({ board }) => board.failures),
}
