import {
  infiniteQueryOptions,
  type InfiniteData,
  type QueryClient,
  type UseInfiniteQueryOptions,
} from '@tanstack/react-query'
import type { TaskPage, StoreOptions, Task } from '../../board'
import { firstPage, nextPage, noResults, type Results } from '../shared/rows'
import { serverUpdateCount } from './state'

type Cursor = number | undefined
type ListKey = [scope: 'lists', owner: string, q: string]

interface ListPage extends TaskPage {
  q: string
  /** The number of server updates so far when the page was requested, which serves as its id. */
  requestId: number
}

/** The list queries of one board, and the operations on all of them. */
export interface Lists {
  query: (
    owner: string,
    q: string,
  ) => UseInfiniteQueryOptions<ListPage, Error, Results, ListKey, Cursor>
  find: (key: string) => Task | undefined
  refresh: () => void
  /** Call it after each save. A stale list is refetched once the last save has finished. */
  afterSave: (outcomeUnknown: boolean) => void
}

function joinPages({ pages: [first, ...rest] }: InfiniteData<ListPage>): Results {
  return first
    ? rest.reduce(nextPage, firstPage(first, first.q, first.requestId))
    : noResults('', 0)
}

export function createLists(client: QueryClient, { api, pageSize }: StoreOptions): Lists {
  const all = { queryKey: ['lists'] }
  /** The list needs a refetch: a save's outcome is unknown, or it was fetched during a save. */
  let isStale = false

  function refresh(): void {
    // Invalidating alone would reuse a first load that is already in flight.
    void client.cancelQueries(all).then(() => client.invalidateQueries(all))
  }

  return {
    query: (owner, q) =>
      infiniteQueryOptions<ListPage, Error, Results, ListKey, Cursor>({
        // #region latest
        queryKey: ['lists', owner, q],
        // Because it takes the signal, the request is aborted when its last observer leaves.
        async queryFn({ pageParam: cursor, signal }) {
          if (cursor === undefined) isStale = client.isMutating() > 0
          const requestId = serverUpdateCount(client)
          return {
            ...(await api.list({ owner, q, limit: pageSize, cursor }, signal)),
            q,
            requestId,
          }
        },
        // #endregion
        initialPageParam: undefined,
        getNextPageParam: (page) => page.cursor,
        // `keepPreviousData` would also keep the rows of another account.
        placeholderData: (data, previous) => (previous?.queryKey[1] === owner ? data : undefined),
        select: joinPages,
      }),
    find: (key) =>
      client
        .getQueriesData<InfiniteData<ListPage>>(all)
        .flatMap(([, data]) => data?.pages ?? [])
        .flatMap((page) => page.tasks)
        .find((task) => task.key === key),
    refresh,
    afterSave(outcomeUnknown) {
      isStale ||= outcomeUnknown
      if (isStale && client.isMutating() === 0) refresh()
    },
  }
}
