import {
  QueryClient,
  queryOptions,
  skipToken,
  useMutationState,
  useQuery,
  useQueryClient,
  type Mutation,
  type MutationFilters,
} from '@tanstack/react-query'
import { useCallback, useSyncExternalStore } from 'react'
import type { Change, Task } from '../../board'
import { applyDeleted, applySaved, NO_SERVER_UPDATES, type ServerUpdates } from '../shared/rows'

export function createClient(): QueryClient {
  // The board shows an error at once and offers Try again. The defaults would retry a query three
  // times, and would pause all requests while the browser is offline.
  return new QueryClient({
    defaultOptions: {
      queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false, gcTime: 0 },
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  })
}

// Save responses and live updates have their own cache entry. If they were written into the pages,
// a request in flight would overwrite them, and they would clear a failed request's error.
const serverUpdatesQuery = queryOptions({
  queryKey: ['serverUpdates'],
  queryFn: skipToken,
  initialData: NO_SERVER_UPDATES,
  gcTime: Infinity,
})

export const getServerUpdates = (client: QueryClient): ServerUpdates =>
  client.getQueryData(serverUpdatesQuery.queryKey) ?? NO_SERVER_UPDATES

/**
 * Increases with each server update, which tells whether a list was requested before or after it.
 */
export const serverUpdateCount = (client: QueryClient): number =>
  client.getQueryState(serverUpdatesQuery.queryKey)?.dataUpdateCount ?? 0

export function cacheSaved(client: QueryClient, task: Task): void {
  client.setQueryData(
    serverUpdatesQuery.queryKey,
    applySaved(getServerUpdates(client), task, serverUpdateCount(client)),
  )
}

export function cacheDeleted(client: QueryClient, keyOrId: string | number): void {
  client.setQueryData(
    serverUpdatesQuery.queryKey,
    applyDeleted(getServerUpdates(client), keyOrId, serverUpdateCount(client)),
  )
}

/** The server updates for one task, or for all. */
export function useServerUpdates(key?: string): ServerUpdates {
  const select = (serverUpdates: ServerUpdates): ServerUpdates =>
    key === undefined
      ? serverUpdates
      : { ...serverUpdates, saved: serverUpdates.saved.filter(({ task }) => task.key === key) }
  return useQuery({ ...serverUpdatesQuery, select }).data ?? NO_SERVER_UPDATES
}

export const changesKey = (key?: string): string[] =>
  key === undefined ? ['changes'] : ['changes', key]

/** The changes to one task, or to all, that are queued or in flight. */
export function useSaving(key?: string): Change[] {
  const client = useQueryClient()
  const filters: MutationFilters = { mutationKey: changesKey(key), status: 'pending' }

  // The library's hooks notify from a zero-delay timer, by when React has reset a controlled
  // checkbox. The cache itself notifies synchronously. `notifyManager.setScheduler` would change
  // the timing for every client on the page.
  useSyncExternalStore(
    useCallback((notify) => client.getMutationCache().subscribe(notify), [client]),
    () => client.isMutating(filters),
    () => 0,
  )

  return useMutationState({
    filters,
    select: ({ state }: Mutation<unknown, Error, Change>) => state.variables,
  }).filter((change) => change !== undefined)
}
