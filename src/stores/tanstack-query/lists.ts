import {
  infiniteQueryOptions,
  type InfiniteData,
  type QueryClient,
  type UseInfiniteQueryOptions,
} from '@tanstack/react-query'
import type { TaskPage, StoreOptions, Task } from '../../board'
import { firstPage, nextPage, noResults, type Results } from '../shared/rows'
import { newsCount } from './state'

type Cursor = number | undefined
type ListKey = [scope: 'lists', owner: string, q: string]

interface ListPage extends TaskPage {
  q: string
  /** How much news had been heard when the page was asked for. */
  read: number
}

/** The list queries of one board, and what is done to all of them. */
export interface Lists {
  query: (
    owner: string,
    q: string,
  ) => UseInfiniteQueryOptions<ListPage, Error, Results, ListKey, Cursor>
  find: (key: string) => Task | undefined
  refresh: () => void
  /** To be called after each save. A doubtful list is read again once the last has ended. */
  afterSave: (fateUnknown: boolean) => void
}

function joinPages({ pages: [first, ...rest] }: InfiniteData<ListPage>): Results {
  return first ? rest.reduce(nextPage, firstPage(first, first.q, first.read)) : noResults('', 0)
}

export function createLists(client: QueryClient, { api, pageSize }: StoreOptions): Lists {
  const all = { queryKey: ['lists'] }
  /** The list may be wrong: a save's fate is unknown, or it was read while a save was under way. */
  let unsure = false

  function refresh(): void {
    // Invalidating alone would settle for a first load that is already under way.
    void client.cancelQueries(all).then(() => client.invalidateQueries(all))
  }

  return {
    query: (owner, q) =>
      infiniteQueryOptions<ListPage, Error, Results, ListKey, Cursor>({
        // #region latest
        queryKey: ['lists', owner, q],
        // Because it takes the signal, the request is aborted when its last observer leaves.
        async queryFn({ pageParam: cursor, signal }) {
          if (cursor === undefined) unsure = client.isMutating() > 0
          const read = newsCount(client)
          return { ...(await api.list({ owner, q, limit: pageSize, cursor }, signal)), q, read }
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
    afterSave(fateUnknown) {
      unsure ||= fateUnknown
      if (unsure && client.isMutating() === 0) refresh()
    },
  }
}
