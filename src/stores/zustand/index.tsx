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
import { createReading } from './queries'
import { initialState, setLayers, type BoardState, type BoardStore } from './state'
import { createWriting } from './mutations'

interface Board {
  store: BoardStore
  actions: BoardActions
  /** Starts loading and listening, and returns what stops both. */
  open: () => () => void
}

function createBoard(options: StoreOptions): Board {
  const store = createStore<BoardState>()(devtools(() => initialState(options.account), DEVTOOLS))
  const { start, stop, ...reading } = createReading(store, options)
  const { flush, ...writing } = createWriting(store, options, reading.refresh)

  const actions: BoardActions = {
    ...reading,
    ...writing,
    selectAccount(account) {
      setLayers(store, 'list/accountSelected', ({ search, reads }) => ({
        account,
        results: noResults(search.trim(), reads + 1),
      }))
      reading.refresh()
    },
    dismiss(id) {
      const failures = store.getState().failures.filter((failure) => failure.id !== id)
      store.setState({ failures }, false, 'failure/dismissed')
    },
  }

  function open(): () => void {
    start()
    const stopLiveUpdates = startLiveUpdates(store, options, reading.refresh)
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

// A selector that builds an object or an array would loop for ever without `useShallow`.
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
