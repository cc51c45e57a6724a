'use client'

import { QueryClientProvider, useQueryClient } from '@tanstack/react-query'
import { createContext, use, useMemo, useState, type Context, type ReactNode } from 'react'
import type {
  BoardActions,
  BoardStatus,
  Change,
  Failure,
  Row,
  StoreProviderProps,
  Task,
  TaskStore,
} from '../../board'
import { statusOf } from '../shared/list-query'
import { countOpen, deriveRows, filterKeys, NO_SERVER_UPDATES, type Results } from '../shared/rows'
import { useFailureList } from './failures'
import { createLists } from './lists'
import { useLiveUpdates } from './live-updates'
import { useListQuery } from './queries'
import { createClient, useServerUpdates, useSaving } from './state'
import { useMutations } from './mutations'

/** What the rows are derived from, besides server updates and mutations. Edits do not change it. */
interface Listing {
  account: string
  results: Results
  /** The results' tasks by key, so that no row has to search the list. */
  listed: Map<string, Task>
  undoable: Change[]
}

const ActionsContext = createContext<BoardActions | null>(null)
const ListingContext = createContext<Listing | null>(null)
const StatusContext = createContext<BoardStatus | null>(null)
const FailuresContext = createContext<Failure[] | null>(null)

function useRequiredContext<T>(context: Context<T | null>): T {
  const value = use(context)
  if (!value) throw new Error('The hooks of tanstackQueryStore must be used inside its Provider.')
  return value
}

// A client for each board. One made at module level would share its cache and its scopes.
function Provider(props: StoreProviderProps): ReactNode {
  const [client] = useState(createClient)
  return (
    <QueryClientProvider client={client}>
      <Board {...props} />
    </QueryClientProvider>
  )
}

function Board({ options, children }: StoreProviderProps): ReactNode {
  const client = useQueryClient()
  const [lists] = useState(() => createLists(client, options))
  const { account, search, results, read, actions: queries } = useListQuery(lists, options)
  const { failures, report, reportSocket, dismiss } = useFailureList(results)
  const { undoable, actions: mutations } = useMutations(lists, report, options)
  const reconnecting = useLiveUpdates(account, lists, reportSocket, options)

  const actions = useMemo(
    () => ({ ...queries, ...mutations, dismiss }),
    [queries, mutations, dismiss],
  )
  const listed = useMemo(() => new Map(results.tasks.map((task) => [task.key, task])), [results])
  const listing = useMemo(
    () => ({ account, results, listed, undoable }),
    [account, results, listed, undoable],
  )
  const status = useMemo(
    () =>
      statusOf({
        account,
        search,
        read,
        results,
        reconnecting,
        serverUpdates: NO_SERVER_UPDATES,
        pending: [],
      }),
    [account, search, read, results, reconnecting],
  )

  return (
    <ActionsContext value={actions}>
      <ListingContext value={listing}>
        <StatusContext value={status}>
          <FailuresContext value={failures}>{children}</FailuresContext>
        </StatusContext>
      </ListingContext>
    </ActionsContext>
  )
}

function usePending(key?: string): Change[] {
  const { undoable } = useRequiredContext(ListingContext)
  return [...useSaving(key), ...undoable]
}

/**
 * With a key, it subscribes only to that task's updates and mutations, and derives only its row.
 */
function useRows(key?: string): Map<string, Row> {
  const { account, results, listed } = useRequiredContext(ListingContext)
  const serverUpdates = useServerUpdates(key)
  const pending = usePending(key)
  const tasks = key === undefined ? results.tasks : [listed.get(key) ?? []].flat()
  return deriveRows({ account, results: { ...results, tasks }, serverUpdates, pending })
}

export const tanstackQueryStore: TaskStore = {
  id: 'tanstack-query',
  Provider,
  useActions: () => useRequiredContext(ActionsContext),
  useStatus: () => useRequiredContext(StatusContext),
  useRowKeys: (filter) => filterKeys(useRows(), filter),
  useRow: (key) => useRows(key).get(key),
  useOpenCount: () => countOpen(useRows()),
  usePending,
  useFailures: () => useRequiredContext(FailuresContext),
}
