'use client'

import { createContext, use, useEffect, useState, type ReactNode } from 'react'
import { createStore, useStore } from 'zustand'
import { devtools } from 'zustand/middleware'
import { useShallow } from 'zustand/react/shallow'
import type { BoardActions, StoreOptions, StoreProviderProps, TaskStore } from '../../board'
import { statusOf } from '../shared/list-query'
import { countOpen, filterKeys, noResults } from '../shared/rows'
import { DEVTOOLS } from './devtools'
import { startLiveUpdates } from './live-updates'
import { createQueries } from './queries'
import { initialState, setRowSources, type BoardState, type BoardStore } from './state'
import { createMutations } from './mutations'

interface Board {
  store: BoardStore
  actions: BoardActions
  /** Starts loading and opens the socket. Returns a cleanup function. */
  open: () => () => void
}

function createBoard(options: StoreOptions): Board {
  const store = createStore<BoardState>()(devtools(() => initialState(options.account), DEVTOOLS))
  const { start, stop, ...queries } = createQueries(store, options)
  const { flush, ...mutations } = createMutations(store, options, queries.refresh)

  const actions: BoardActions = {
    ...queries,
    ...mutations,
    selectAccount(account) {
      setRowSources(store, 'list/accountSelected', ({ search, latestRequestId }) => ({
        account,
        results: noResults(search.trim(), latestRequestId + 1),
      }))
      queries.refresh()
    },
    dismiss(id) {
      const failures = store.getState().failures.filter((failure) => failure.id !== id)
      store.setState({ failures }, false, 'failure/dismissed')
    },
  }

  function open(): () => void {
    start()
    const stopLiveUpdates = startLiveUpdates(store, options, queries.refresh)
    return () => {
      stop()
      stopLiveUpdates()
      flush()
    }
  }
  return { store, actions, open }
}

// A store per board, handed down by context. One made by `create` would be shared by all boards.
const BoardContext = createContext<Board | null>(null)

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [board] = useState(() => createBoard(options))
  useEffect(() => board.open(), [board])
  return <BoardContext value={board}>{children}</BoardContext>
}

function useBoard(): Board {
  const board = use(BoardContext)
  if (!board) throw new Error('The hooks of zustandStore must be used inside its Provider.')
  return board
}

// Without `useShallow`, a selector that returns a new object or array causes an infinite loop.
function useBoardState<T>(selector: (state: BoardState) => T): T {
  return useStore(useBoard().store, useShallow(selector))
}

export const zustandStore: TaskStore = {
  id: 'zustand',
  Provider,
  useActions: () => useBoard().actions,
  useStatus: () => useBoardState(statusOf),
  useRowKeys: (filter) => useBoardState(({ rows }) => filterKeys(rows, filter)),
  useRow: (key) => useBoardState(({ rows }) => rows.get(key)),
  useOpenCount: () => useBoardState(({ rows }) => countOpen(rows)),
  usePending: () => useBoardState(({ pending }) => pending),
  useFailures: () => useBoardState(({ failures }) => failures),
}
