'use client'

import { createContext, use, useEffect, useState, type ReactNode } from 'react'
import { createStore, useStore, type StoreApi } from 'zustand'
import { devtools, type NamedSet } from 'zustand/middleware'
import { useShallow } from 'zustand/shallow'
import type { StoreOptions, StoreProviderProps, TaskStore } from '../../board'
import { createLiveUpdatesSlice } from './live-updates'
import { createMutationsSlice } from './mutations'
import { createQueriesSlice } from './queries'
import { selectRow, selectRowKeys, selectStatus } from './selectors'
import type { BoardState } from './state'
import { TaskCache } from './task-cache'
import { createTasksSlice } from './tasks'

// Bundlers replace `process.env.NODE_ENV`. Declared here, it needs none of Node's types.
declare const process: { env: { NODE_ENV?: string } }

function createBoardStore(storeOptions: StoreOptions): StoreApi<BoardState> {
  const options = { ...storeOptions, cache: new TaskCache() }
  const slices = (set: NamedSet<BoardState>, get: () => BoardState): BoardState => ({
    ...createTasksSlice(set, get, options),
    ...createQueriesSlice(set, get, options),
    ...createMutationsSlice(set, get, options),
    ...createLiveUpdatesSlice(set, get, options),
  })
  // Unlike the middleware's `enabled` option, this also keeps it out of a production bundle.
  if (process.env.NODE_ENV === 'production') return createStore<BoardState>()(slices)
  return createStore<BoardState>()(devtools(slices, { name: 'Task board (zustand)' }))
}

// A store for each board, handed down by context. One made by `create` would be shared by all.
const BoardContext = createContext<StoreApi<BoardState> | null>(null)

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  useEffect(() => {
    const { start, stop } = store.getState()
    start()
    return stop
  }, [store])
  return <BoardContext value={store}>{children}</BoardContext>
}

function useBoardStore(): StoreApi<BoardState> {
  const store = use(BoardContext)
  if (!store) throw new Error('The hooks of zustandStore must be used inside its Provider.')
  return store
}

// Without `useShallow`, a selector that returns a new object or array causes an infinite loop.
function useBoard<T>(selector: (state: BoardState) => T): T {
  return useStore(useBoardStore(), useShallow(selector))
}

export const zustandStore: TaskStore = {
  id: 'zustand',
  Provider,
  // Actions never change, so they need no subscription.
  useActions: () => useBoardStore().getInitialState(),
  useStatus: () => useBoard(selectStatus),
  useRowKeys: (filter) => useBoard((state) => selectRowKeys(state, filter)),
  useRow: (key) => useBoard((state) => selectRow(state, key)),
  useOpenCount: () => useBoard((state) => selectRowKeys(state, 'open').length),
  usePending: () => useBoard((state) => state.pending),
  useFailures: () => useBoard((state) => state.failures),
}
