'use client'

import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  type Store,
} from '@reduxjs/toolkit'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider as ReduxProvider } from 'react-redux'
import type { StoreOptions, StoreProviderProps } from '../../board'
import { boardMounted, boardUnmounted } from './actions'
import { changesSlice } from './changes-slice'
import { listSlice } from './list-slice'
import { listenForPruning, listenToSocket } from './live-updates'
import { listenForMutations } from './mutations'
import { listenForQueries, listenForStaleList } from './queries'
import type { BoardDispatch, RootState } from './state'
import { initialTasks, tasksSlice } from './tasks-slice'

interface Board {
  store: Store<RootState>
  /** Starts loading and opens the socket. Returns a cleanup function. */
  open: () => () => void
}

function createBoard(options: StoreOptions): Board {
  // One for each store: `cancelActiveListeners` reaches every store that shares the middleware.
  const { middleware, startListening } = createListenerMiddleware<
    RootState,
    BoardDispatch,
    StoreOptions
  >({ extra: options })

  const store = configureStore({
    reducer: combineSlices(listSlice, tasksSlice, changesSlice),
    devTools: { name: 'Task board (redux-toolkit)' },
    preloadedState: { tasks: initialTasks(options.account) },
    middleware: (getDefaultMiddleware) =>
      getDefaultMiddleware({
        thunk: { extraArgument: options },
        // Both checks run. Only their "took too long" warning is off: a busy machine can set it off.
        immutableCheck: { warnAfter: Infinity },
        serializableCheck: { warnAfter: Infinity },
      }).prepend(middleware),
  })
  // Mutations continue after the board unmounts, so that queued saves are still sent.
  listenForMutations(startListening)

  function open(): () => void {
    const listeners = [listenToSocket, listenForQueries, listenForStaleList, listenForPruning]
    const stops = listeners.map((listen) => listen(startListening))
    store.dispatch(boardMounted())
    return () => {
      for (const stop of stops) stop({ cancelActive: true })
      store.dispatch(boardUnmounted())
    }
  }
  return { store, open }
}

export function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [board] = useState(() => createBoard(options))
  useEffect(() => board.open(), [board])
  return <ReduxProvider store={board.store}>{children}</ReduxProvider>
}
