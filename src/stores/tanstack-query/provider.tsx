'use client'

import { QueryClientProvider } from '@tanstack/react-query'
import { useEffect, useMemo, useState, type ReactNode } from 'react'
import type { StoreProviderProps } from '../../board'
import { ActionsContext, BoardContext, KeysContext, RowsContext } from './context'
import { useFailureList } from './failures'
import { useLiveUpdates } from './live-updates'
import { useChanges } from './mutations'
import { useTaskList } from './queries'
import { applyPending, useStableKeys } from './rows'
import { TaskCache } from './task-cache'

export function Provider(props: StoreProviderProps): ReactNode {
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
