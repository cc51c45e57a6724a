import {
  createContext,
  use,
  useCallback,
  useEffect,
  useMemo,
  useState,
  type ReactNode,
} from 'react'
import type {
  BoardActions,
  BoardStatus,
  Row,
  StoreProviderProps,
  TaskStore,
} from 'react-pattern-catalog/board'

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

/** Replaces passing each row down as a prop, which the views do not allow. */
interface Rows {
  latest: Map<string, Row>
  setters: Map<string, (row: Row) => void>
}

const ListContext = createContext<Row[]>(NONE)
const RowsContext = createContext<Rows>({ latest: new Map(), setters: new Map() })
const ActionsContext = createContext(IGNORED)

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const { api, account, pageSize } = options
  const [list, setList] = useState<Row[]>(NONE)
  const [rows] = useState((): Rows => ({ latest: new Map(), setters: new Map() }))

  const replace = useCallback(
    (row: Row) => {
      rows.latest.set(row.key, row)
      rows.setters.get(row.key)?.(row)
      setList((all) => all.map((each) => (each.key === row.key ? row : each)))
    },
    [rows],
  )

  useEffect(() => {
    void api.list({ owner: account, q: '', limit: pageSize }).then(({ tasks }) => {
      for (const task of tasks) rows.latest.set(task.key, task)
      setList(tasks)
    })
    return api.listen?.(account, (message) => {
      if (message.type === 'saved') replace(message.task)
    })
  }, [api, account, pageSize, rows, replace])

  const actions = useMemo(
    (): BoardActions => ({
      ...IGNORED,
      save(change) {
        if (change.type !== 'edit' || change.row.id === undefined) return
        replace({ ...change.row, ...change.patch, saving: true })
        void api.update(change.row.id, change.patch).then(replace)
      },
    }),
    [api, replace],
  )

  return (
    <ActionsContext value={actions}>
      <RowsContext value={rows}>
        <ListContext value={list}>{children}</ListContext>
      </RowsContext>
    </ActionsContext>
  )
}

function useRow(key: string): Row | undefined {
  const { latest, setters } = use(RowsContext)
  const [row, setRow] = useState(latest.get(key))
  useEffect(() => {
    setters.set(key, setRow)
    return () => void setters.delete(key)
  }, [key, setters])
  return row
}

/**
 * The same views on `useState`: a change re-renders the list and that one memoised row. It does
 * only what the benchmark needs, and handles no errors.
 */
export const baselineStore: TaskStore = {
  id: 'baseline',
  Provider,
  useActions: () => use(ActionsContext),
  useStatus: () => STATUS,
  useRowKeys: (filter) =>
    use(ListContext)
      .filter(({ done }) => filter === 'all' || done === (filter === 'done'))
      .map(({ key }) => key),
  useRow,
  useOpenCount: () => use(ListContext).filter(({ done }) => !done).length,
  usePending: () => NONE,
  useFailures: () => NONE,
}
