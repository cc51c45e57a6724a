'use client'

import { useEffect, useState, type ReactNode } from 'react'
import { createStore, type StoreApi } from 'zustand'
import { devtools, type NamedSet } from 'zustand/middleware'
import type { StoreOptions, StoreProviderProps } from '../../board'
import { BoardContext } from './context'
import { createLiveUpdatesSlice } from './live-updates'
import { createMutationsSlice } from './mutations'
import { createQueriesSlice } from './queries'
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

export function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => createBoardStore(options))
  useEffect(() => {
    const { start, stop } = store.getState()
    start()
    return stop
  }, [store])
  return <BoardContext value={store}>{children}</BoardContext>
}
