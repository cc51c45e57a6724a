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
import { Reader } from './queries'
import { Writer } from './mutations'

interface Board {
  model: Model
  actions: BoardActions
  open: () => () => void
}

function createBoard(options: StoreOptions): Board {
  const model = new Model(options.account)
  const reader = new Reader(model, options)
  const writer = new Writer(model, reader, options)
  const refresh = (): void => reader.fromTheTop('refresh')

  return {
    model,
    actions: {
      refresh,
      selectAccount(account) {
        model.set({ account, listing: undefined })
        refresh()
      },
      search(search) {
        model.set({ search })
        reader.fromTheTop('search')
      },
      loadMore: () => reader.more(),
      save: (change) => writer.save(change),
      remove: (change) => writer.remove(change),
      undo: (change) => writer.undo(change),
      dismiss: (id) => model.set({ complaints: model.complaints.filter((each) => each.id !== id) }),
    },
    open() {
      reader.running = true
      refresh()
      const stopListening = listen(model, options.api, refresh)
      return () => {
        reader.running = false
        reader.cancel()
        stopListening()
        writer.flush()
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
  listing,
  hasMore,
  reconnecting,
}: Model): ReturnType<TaskStore['useStatus']> => ({
  account,
  search,
  read,
  hasMore,
  reconnecting,
  loaded: listing !== undefined,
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
