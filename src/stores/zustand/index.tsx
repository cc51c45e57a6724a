'use client'

import { use } from 'react'
import { useStore, type StoreApi } from 'zustand'
import { useShallow } from 'zustand/react/shallow'
import type { TaskStore } from '../../board'
import { BoardContext } from './context'
import { Provider } from './provider'
import { selectRow, selectRowKeys, selectStatus } from './selectors'
import type { BoardState } from './state'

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
