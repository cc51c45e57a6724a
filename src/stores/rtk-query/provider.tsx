'use client'

import { configureStore, type Store } from '@reduxjs/toolkit'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider as ReduxProvider } from 'react-redux'
import type { StoreOptions, StoreProviderProps } from '../../board'
import { boardApi, type RootState } from './api'
import { useBoardDispatch, useBoardSelector } from './hooks'
import { TaskHistory } from './history'
import { createListeners } from './listeners'
import { connection } from './live-updates'
import { listTasks } from './queries'
import { boardSlice, initialState, mounted, unmounted } from './state'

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

  connection.useQuerySubscription(query.owner)
  return null
}

export function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  return (
    <ReduxProvider store={store}>
      <Subscriptions />
      {children}
    </ReduxProvider>
  )
}
