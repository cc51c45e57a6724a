import { createContext, use, useEffect, useMemo, useState, type ReactNode } from 'react'
import type { BoardActions, BoardStatus, Row, StoreProviderProps, TaskStore } from '../../src/board'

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

const RowsContext = createContext({ list: new Array<Row>(), byKey: new Map<string, Row>() })
const ActionsContext = createContext(IGNORED)

const replace =
  (row: Row) =>
  (list: Row[]): Row[] =>
    list.map((each) => (each.key === row.key ? row : each))

function Provider({ options, children }: StoreProviderProps): ReactNode {
  const { api, account, pageSize } = options
  const [list, setList] = useState<Row[]>(NONE)
  const rows = useMemo(() => ({ list, byKey: new Map(list.map((row) => [row.key, row])) }), [list])

  useEffect(() => {
    void api.list({ owner: account, q: '', limit: pageSize }).then(({ tasks }) => setList(tasks))
    return api.listen?.(account, (message) => {
      if (message.type === 'saved') setList(replace(message.task))
    })
  }, [api, account, pageSize])

  const actions = useMemo(
    (): BoardActions => ({
      ...IGNORED,
      save(change) {
        if (change.type !== 'edit' || change.row.id === undefined) return
        setList(replace({ ...change.row, ...change.patch, saving: true }))
        void api.update(change.row.id, change.patch).then((task) => setList(replace(task)))
      },
    }),
    [api],
  )

  return (
    <ActionsContext value={actions}>
      <RowsContext value={rows}>{children}</RowsContext>
    </ActionsContext>
  )
}

/** The same views on one `useState`. It does only what the benchmark asks, and survives nothing. */
export const floorStore: TaskStore = {
  id: 'floor',
  Provider,
  useActions: () => use(ActionsContext),
  useStatus: () => STATUS,
  useRowKeys: (filter) =>
    use(RowsContext)
      .list.filter(({ done }) => filter === 'all' || done === (filter === 'done'))
      .map(({ key }) => key),
  useRow: (key) => use(RowsContext).byKey.get(key),
  useOpenCount: () => use(RowsContext).list.filter(({ done }) => !done).length,
  usePending: () => NONE,
  useFailures: () => NONE,
}
