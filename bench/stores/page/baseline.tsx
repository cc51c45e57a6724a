import { createContext, use, useEffect, useMemo, useState, type ReactNode } from 'react'
import type {
  BoardActions,
  BoardStatus,
  Filter,
  Row,
  StoreOptions,
  StoreProviderProps,
  TaskStore,
} from 'react-pattern-catalog/board'
import { batchByFrame } from '#src/lib/batch-by-frame'

const NONE: never[] = []
const ignore = (): void => undefined
const IGNORED: BoardActions = {
  selectAccount: ignore,
  search: ignore,
  refresh: ignore,
  loadMore: ignore,
  save: ignore,
  remove: ignore,
  undo: ignore,
  dismiss: ignore,
}
const STATUS: BoardStatus = {
  account: 'ada',
  search: '',
  read: { status: 'idle' },
  loaded: true,
  hasMore: false,
  reconnecting: false,
}

/** The way from an update to the `useState` of the components that show it. */
interface Board {
  rows: Map<string, Row>
  rowSetters: Map<string, (row: Row) => void>
  countSetters: Set<(count: number) => void>
  actions: BoardActions
  /** Loads the rows and listens for updates. Returns a function that stops listening. */
  start: (onLoad: (keys: string[]) => void) => (() => void) | undefined
}

function createBoard({ api, account, pageSize }: StoreOptions): Board {
  const rows: Board['rows'] = new Map()
  const rowSetters: Board['rowSetters'] = new Map()
  const countSetters: Board['countSetters'] = new Set()
  let openCount = 0

  function setCount(count: number): void {
    if (count === openCount) return
    openCount = count
    for (const set of countSetters) set(count)
  }

  function replace(row: Row): void {
    setCount(openCount + Number(rows.get(row.key)?.done) - Number(row.done))
    rows.set(row.key, row)
    rowSetters.get(row.key)?.(row)
  }

  const save: BoardActions['save'] = (change) => {
    if (change.type !== 'edit' || change.row.id === undefined) return
    replace({ ...change.row, ...change.patch, saving: true })
    void api.update(change.row.id, change.patch).then(replace)
  }

  const start: Board['start'] = (onLoad) => {
    void api.list({ owner: account, q: '', limit: pageSize }).then(({ tasks }) => {
      for (const task of tasks) rows.set(task.key, task)
      setCount(tasks.filter(({ done }) => !done).length)
      onLoad([...rows.keys()])
    })
    // Otherwise React would render several times during a burst, and a store could beat it.
    const batch = batchByFrame<Row>((tasks) => tasks.forEach(replace))
    return api.listen?.(account, (message) => {
      if (message.type === 'saved') batch.add(message.task)
    })
  }

  return { rows, rowSetters, countSetters, actions: { ...IGNORED, save }, start }
}

const BoardContext = createContext<Board | undefined>(undefined)
const KeysContext = createContext<string[]>(NONE)

function useBoard(): Board {
  const board = use(BoardContext)
  if (!board) throw new Error('The baseline’s hooks need its Provider.')
  return board
}

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [board] = useState(() => createBoard(options))
  const [keys, setKeys] = useState<string[]>(NONE)
  useEffect(() => board.start(setKeys), [board])
  return (
    <BoardContext value={board}>
      <KeysContext value={keys}>{children}</KeysContext>
    </BoardContext>
  )
}

/** Filters only when the filter changes. No update is timed while a filter is on. */
function useRowKeys(filter: Filter): string[] {
  const { rows } = useBoard()
  const keys = use(KeysContext)
  return useMemo(
    () =>
      filter === 'all' ? keys : keys.filter((key) => rows.get(key)?.done === (filter === 'done')),
    [rows, keys, filter],
  )
}

function useRow(key: string): Row | undefined {
  const { rows, rowSetters } = useBoard()
  const [row, setRow] = useState(rows.get(key))
  useEffect(() => {
    rowSetters.set(key, setRow)
    return () => void rowSetters.delete(key)
  }, [key, rowSetters])
  return row
}

function useOpenCount(): number {
  const { countSetters } = useBoard()
  const [count, setCount] = useState(0)
  useEffect(() => {
    countSetters.add(setCount)
    return () => void countSetters.delete(setCount)
  }, [countSetters])
  return count
}

/**
 * A board with no store, under the same views: each row holds its own state, and an update
 * sets that one and the open count. It does only what the benchmark needs, and handles no errors.
 */
export const baselineStore: TaskStore = {
  id: 'baseline',
  Provider,
  useActions: () => useBoard().actions,
  useStatus: () => STATUS,
  useRowKeys,
  useRow,
  useOpenCount,
  usePending: () => NONE,
  useFailures: () => NONE,
}
