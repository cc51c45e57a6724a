import { action, reaction } from 'mobx'
import {
  createContext,
  use,
  useCallback,
  useEffect,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react'
import type {
  BoardActions,
  Row,
  StoreOptions,
  StoreProviderProps,
  TaskStore,
} from 'react-pattern-catalog/board'
import { listen } from './listen'
import { isSaving, Model } from './model'
import { Mutations } from './mutations'
import { Queries } from './queries'

interface Board {
  model: Model
  actions: BoardActions
  open: () => () => void
}

function createBoard(options: StoreOptions): Board {
  const model = new Model(options.account)
  const queries = new Queries(model, options)
  const mutations = new Mutations(model, options)
  const refresh = (): void => queries.load('refresh')

  return {
    model,
    actions: {
      refresh,
      selectAccount: action((account: string) => {
        model.selectAccount(account)
        refresh()
      }),
      search: action((text: string) => {
        model.search = text
        queries.load('search')
      }),
      loadMore: () => queries.loadMore(),
      save: (change) => mutations.save(change),
      remove: (change) => mutations.remove(change),
      undo: (change) => mutations.undo(change),
      dismiss: action((id: string) => void model.errors.delete(id)),
    },
    open() {
      refresh()
      const stopListening = listen(model, options.api, refresh)
      const stopRefetching = reaction(
        () => model.isStale && !model.pending.some(isSaving),
        (isDue) => isDue && refresh(),
      )
      return () => {
        stopRefetching()
        stopListening()
        queries.cancel()
        for (const change of model.pending) mutations.endUndoWindow(change)
      }
    },
  }
}

const BoardContext = createContext<Board | null>(null)

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [board] = useState(() => createBoard(options))
  useEffect(() => board.open(), [board])
  return <BoardContext value={board}>{children}</BoardContext>
}

function useBoard(): Board {
  const board = use(BoardContext)
  if (!board) throw new Error('The hooks of mobxStore must be used inside its Provider.')
  return board
}

/** The board's views are not `observer`s, so each hook subscribes to what it reads. */
function useModel<Name extends keyof Model>(name: Name): Model[Name] {
  const { model } = useBoard()
  return useObserved(useCallback(() => model[name], [model, name]))
}

function useRow(key: string): Row | undefined {
  const { model } = useBoard()
  return useObserved(useCallback(() => model.rows.get(key), [model, key]))
}

function useObserved<T>(get: () => T): T {
  const subscribe = useCallback((notify: () => void) => reaction(get, notify), [get])
  return useSyncExternalStore(subscribe, get, get)
}

export const mobxStore: TaskStore = {
  id: 'mobx',
  Provider,
  useActions: () => useBoard().actions,
  useStatus: () => useModel('status'),
  useRowKeys: (filter) => useModel(`${filter}Keys`),
  useRow,
  useOpenCount: () => useModel('openKeys').length,
  usePending: () => useModel('pending'),
  useFailures: () => useModel('failures'),
}
