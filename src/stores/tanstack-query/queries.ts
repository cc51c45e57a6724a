import {
  useInfiniteQuery,
  useQueryClient,
  type UseInfiniteQueryResult,
} from '@tanstack/react-query'
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react'
import type { BoardActions, ReadState, StoreOptions } from '../../board'
import { describeError } from '../shared/failures'
import { canLoadMore } from '../shared/list-query'
import { NO_SERVER_UPDATES, noResults, type Results } from '../shared/rows'
import type { Lists } from './lists'
import { serverUpdateCount } from './state'

export interface Queries {
  account: string
  search: string
  results: Results
  read: ReadState
  actions: Pick<BoardActions, 'selectAccount' | 'search' | 'refresh' | 'loadMore'>
}

function useReadState(list: UseInfiniteQueryResult<Results>, typing: boolean): ReadState {
  const searching = typing || list.isPlaceholderData
  const loading = searching || list.isFetching || list.isPending
  const more = list.isFetchingNextPage || list.isFetchNextPageError
  const { error } = list

  return useMemo(() => {
    const kind = searching ? 'search' : more ? 'more' : 'refresh'
    if (loading) return { status: 'loading', kind }
    return error ? { status: 'error', kind, message: describeError(error) } : { status: 'idle' }
  }, [searching, loading, more, error])
}

export function useListQuery(lists: Lists, options: StoreOptions): Queries {
  const client = useQueryClient()
  const [account, setAccount] = useState(options.account)
  const [search, setSearch] = useState('')
  const [typing, setTyping] = useState(false)
  const q = search.trim()

  // #region debounce
  // The key changes on each keystroke, which aborts the old request. The new one is debounced.
  const list = useInfiniteQuery({ ...lists.query(account, q), enabled: !typing })
  useEffect(() => {
    if (!typing) return
    const timer = setTimeout(() => setTyping(false), options.debounceMs)
    return () => clearTimeout(timer)
  }, [typing, search, options])
  // #endregion

  // Until the list loads, the rows are the server updates received since it was requested.
  const [requestedAt, setRequestedAt] = useState(0)
  const { data, fetchNextPage } = list
  const results = useMemo(() => data ?? noResults(q, requestedAt), [data, q, requestedAt])
  const read = useReadState(list, typing)

  // In a ref, so that the actions keep their identity.
  const moreAllowed = useRef(false)
  useLayoutEffect(() => {
    moreAllowed.current = canLoadMore({
      account,
      search,
      read,
      results,
      serverUpdates: NO_SERVER_UPDATES,
      pending: [],
    })
  })

  const actions = useMemo(
    (): Queries['actions'] => ({
      selectAccount(name) {
        setAccount(name)
        setRequestedAt(serverUpdateCount(client))
      },
      search(text) {
        setSearch(text)
        // #region debounce
        setTyping(true)
        // #endregion
        setRequestedAt(serverUpdateCount(client))
      },
      refresh: lists.refresh,
      loadMore() {
        // By default it would cancel a request in flight, including a refresh.
        if (moreAllowed.current) void fetchNextPage({ cancelRefetch: false })
      },
    }),
    [client, lists, fetchNextPage],
  )
  return { account, search, results, read, actions }
}
