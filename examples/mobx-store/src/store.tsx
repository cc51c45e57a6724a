import { compareStructural, computed, reaction } from 'mobx'
import {
  createContext,
  use,
  useCallback,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  type ReactNode,
} from 'react'
import type {
  BoardActions,
  StoreOptions,
  StoreProviderProps,
  TaskStore,
} from 'react-pattern-catalog/board'
import { listen } from './listen'
import { Model } from './model'
import { Queries } from './queries'
import { Mutations } from './mutations'

interface Board {
  model: Model
  actions: BoardActions
  open: () => () => void
}

function createBoard(options: StoreOptions): Board {
  const model = new Model(options.account)
  const queries = new Queries(model, options)
  const mutations = new Mutations(model, queries, options)
  const refresh = (): void => queries.reload('refresh')

  return {
    model,
    actions: {
      refresh,
      selectAccount(account) {
        model.set({ account, results: undefined })
        refresh()
      },
      search(search) {
        model.set({ search })
        queries.reload('search')
      },
      loadMore: () => queries.loadMore(),
      save: (change) => mutations.save(change),
      remove: (change) => mutations.remove(change),
      undo: (change) => mutations.undo(change),
      dismiss: (id) =>
        model.set({ allFailures: model.allFailures.filter((each) => each.id !== id) }),
    },
    open() {
      queries.running = true
      refresh()
      const stopListening = listen(model, options.api, refresh)
      return () => {
        queries.running = false
        queries.cancel()
        stopListening()
        mutations.flush()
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

/** Subscribes to a computed value. The board's views are not `observer`s, so each hook must. */
function observe<T>(compute: () => T): {
  subscribe: (notify: () => void) => () => void
  get: () => T
} {
  const value = computed(compute)
  let last = value.get()
  return {
    subscribe: (notify) => reaction(() => value.get(), notify),
    get() {
      const next = value.get()
      return compareStructural(last, next) ? last : (last = next)
    },
  }
}

function useModel<T>(select: (model: Model) => T): T {
  const { model } = useBoard()
  const { subscribe, get } = useMemo(() => observe(() => select(model)), [model, select])
  return useSyncExternalStore(subscribe, get, get)
}

const status = ({
  account,
  search,
  read,
  results,
  hasMore,
  reconnecting,
}: Model): ReturnType<TaskStore['useStatus']> => ({
  account,
  search,
  read,
  hasMore,
  reconnecting,
  loaded: results !== undefined,
})
const openCount = ({ rows }: Model): number => rows.filter(({ done }) => !done).length
const pending = (model: Model): Model['pending'] => model.pending
const failures = (model: Model): Model['failures'] => model.failures

export const mobxStore: TaskStore = {
  id: 'mobx',
  Provider,
  useActions: () => useBoard().actions,
  useStatus: () => useModel(status),
  useRowKeys: (filter) =>
    useModel(
      useCallback(
        ({ rows }) =>
          rows
            .filter(({ done }) => filter === 'all' || done === (filter === 'done'))
            .map(({ key }) => key),
        [filter],
      ),
    ),
  useRow: (key) => useModel(useCallback(({ rows }) => rows.find((row) => row.key === key), [key])),
  useOpenCount: () => useModel(openCount),
  usePending: () => useModel(pending),
  useFailures: () => useModel(failures),
}
