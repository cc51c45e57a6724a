'use client'

import { QueryClientProvider } from '@tanstack/react-query'
import {
  createContext,
  use,
  useEffect,
  useMemo,
  useState,
  type Context,
  type ReactNode,
} from 'react'
import type {
  BoardActions,
  BoardStatus,
  Change,
  Failure,
  StoreProviderProps,
  TaskStore,
} from '../../board'
import { useFailureList } from './failures'
import { useLiveUpdates } from './live-updates'
import { useChanges } from './mutations'
import { useTaskList } from './queries'
import { applyPending, keysWhere, useStableKeys, type Rows } from './rows'
import { TaskCache } from './task-cache'

interface Board {
  status: BoardStatus
  pending: Change[]
  failures: Failure[]
}

const ActionsContext = createContext<BoardActions | null>(null)
const BoardContext = createContext<Board | null>(null)
const KeysContext = createContext<string[] | null>(null)
const RowsContext = createContext<Rows | null>(null)

function useRequiredContext<T>(context: Context<T | null>): T {
  const value = use(context)
  if (!value) throw new Error('The hooks of tanstackQueryStore must be used inside its Provider.')
  return value
}

function Provider(props: StoreProviderProps): ReactNode {
  // A client for each board. One made at module level would share its cache and its scopes.
  const [cache] = useState(() => new TaskCache())
  // #region clean-up
  useEffect(() => () => cache.client.removeQueries(), [cache])
  // #endregion
  return (
    <QueryClientProvider client={cache.client}>
      <BoardProvider cache={cache} {...props} />
    </QueryClientProvider>
  )
}

/** Observes the list and the mutations once, and hands the result down. */
function BoardProvider(props: StoreProviderProps & { cache: TaskCache }): ReactNode {
  const { cache, options, children } = props
  const [account, selectAccount] = useState(options.account)
  const [search, setSearch] = useState('')
  const q = search.trim()
  const { tasks, loaded, read, hasMore, loadMore } = useTaskList(cache, account, q, options)
  const { failures, report, dismiss } = useFailureList(tasks)
  const { pending, actions: changes } = useChanges(cache, report, options)
  const reconnecting = useLiveUpdates(cache, options.api, account, report)

  const rows = useMemo(() => applyPending(tasks, pending, account), [tasks, pending, account])
  const keys = useStableKeys(rows)
  const board = useMemo(() => {
    const status = { account, search, read, loaded, hasMore, reconnecting }
    return { status, pending, failures }
  }, [account, search, read, loaded, hasMore, reconnecting, pending, failures])
  const actions = useMemo(() => {
    const refresh = (): void => cache.refetch()
    return { selectAccount, search: setSearch, refresh, loadMore, dismiss, ...changes }
  }, [cache, loadMore, dismiss, changes])

  return (
    <ActionsContext value={actions}>
      <BoardContext value={board}>
        <KeysContext value={keys}>
          <RowsContext value={rows}>{children}</RowsContext>
        </KeysContext>
      </BoardContext>
    </ActionsContext>
  )
}

export const tanstackQueryStore: TaskStore = {
  id: 'tanstack-query',
  Provider,
  useActions: () => useRequiredContext(ActionsContext),
  useStatus: () => useRequiredContext(BoardContext).status,
  useRowKeys(filter) {
    const keys = useRequiredContext(KeysContext)
    // `use` may be conditional. The unfiltered list does not depend on what the rows hold.
    const rows = filter !== 'all' && use(RowsContext)
    return rows ? keysWhere(rows, filter === 'done') : keys
  },
  useRow: (key) => useRequiredContext(RowsContext).get(key),
  useOpenCount: () => keysWhere(useRequiredContext(RowsContext), false).length,
  usePending: () => useRequiredContext(BoardContext).pending,
  useFailures: () => useRequiredContext(BoardContext).failures,
}
