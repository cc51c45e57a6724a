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
import { applyDeleted, applySaved, NO_SERVER_UPDATES, type News } from '../shared/rows'

export function createClient(): QueryClient {
  // The board reports a failure at once and offers Try again. The defaults would try a read three
  // more times, and would pause all work while the browser is offline.
  return new QueryClient({
    defaultOptions: {
      queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false, gcTime: 0 },
      mutations: { networkMode: 'always', gcTime: 0 },
    },
  })
}

// Responses and live updates have an entry of their own. Written into the pages, they would be
// overwritten by a read that was under way, and would clear the error of one that had failed.
const newsQuery = queryOptions({
  queryKey: ['news'],
  queryFn: skipToken,
  initialData: NO_SERVER_UPDATES,
  gcTime: Infinity,
})

export const getNews = (client: QueryClient): News =>
  client.getQueryData(newsQuery.queryKey) ?? NO_SERVER_UPDATES

/** Rises with each piece of news, so it tells whether a list was asked for before it or after. */
export const newsCount = (client: QueryClient): number =>
  client.getQueryState(newsQuery.queryKey)?.dataUpdateCount ?? 0

export function cacheSaved(client: QueryClient, task: Task): void {
  client.setQueryData(newsQuery.queryKey, applySaved(getNews(client), task, newsCount(client)))
}

export function cacheGone(client: QueryClient, keyOrId: string | number): void {
  client.setQueryData(newsQuery.queryKey, applyDeleted(getNews(client), keyOrId, newsCount(client)))
}

/** The news of one task, or of all. */
export function useNews(key?: string): News {
  const select = (news: News): News =>
    key === undefined ? news : { ...news, saved: news.saved.filter(({ task }) => task.key === key) }
  return useQuery({ ...newsQuery, select }).data ?? NO_SERVER_UPDATES
}

export const changesKey = (key?: string): string[] =>
  key === undefined ? ['changes'] : ['changes', key]

/** The changes to one task, or to all, that are queued or on the wire. */
export function useSaving(key?: string): Change[] {
  const client = useQueryClient()
  const filters: MutationFilters = { mutationKey: changesKey(key), status: 'pending' }

  // The library's hooks notify from a zero timer, and by then React has put a controlled checkbox
  // back. The cache itself notifies at once. `notifyManager.setScheduler` would change the timing
  // for every client on the page.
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
