import {
  useInfiniteQuery,
  useQueryClient,
  type UseInfiniteQueryResult,
} from '@tanstack/react-query'
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react'
import type { BoardActions, ReadState, StoreOptions } from '../../board'
import { causeOf } from '../shared/failures'
import { canLoadMore } from '../shared/list-query'
import { NO_SERVER_UPDATES, noResults, type Results } from '../shared/rows'
import type { Lists } from './lists'
import { newsCount } from './state'

export interface Reading {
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
    return error ? { status: 'error', kind, message: causeOf(error) } : { status: 'idle' }
  }, [searching, loading, more, error])
}

export function useReading(lists: Lists, options: StoreOptions): Reading {
  const client = useQueryClient()
  const [account, setAccount] = useState(options.account)
  const [search, setSearch] = useState('')
  const [typing, setTyping] = useState(false)
  const q = search.trim()

  // #region debounce
  // The key follows each keystroke, which aborts the older read. Only the new one waits.
  const list = useInfiniteQuery({ ...lists.query(account, q), enabled: !typing })
  useEffect(() => {
    if (!typing) return
    const timer = setTimeout(() => setTyping(false), options.debounceMs)
    return () => clearTimeout(timer)
  }, [typing, search, options])
  // #endregion

  // Until there is a list, the rows are what has been heard since it was chosen.
  const [chosenAt, setChosenAt] = useState(0)
  const { data, fetchNextPage } = list
  const results = useMemo(() => data ?? noResults(q, chosenAt), [data, q, chosenAt])
  const read = useReadState(list, typing)

  // In a ref, so that the actions keep their identity.
  const moreAllowed = useRef(false)
  useLayoutEffect(() => {
    moreAllowed.current = canLoadMore({
      account,
      search,
      read,
      results,
      news: NO_SERVER_UPDATES,
      pending: [],
    })
  })

  const actions = useMemo(
    (): Reading['actions'] => ({
      selectAccount(name) {
        setAccount(name)
        setChosenAt(newsCount(client))
      },
      search(text) {
        setSearch(text)
        // #region debounce
        setTyping(true)
        // #endregion
        setChosenAt(newsCount(client))
      },
      refresh: lists.refresh,
      loadMore() {
        // By default it would cancel a read that is under way, and with it a refresh.
        if (moreAllowed.current) void fetchNextPage({ cancelRefetch: false })
      },
    }),
    [client, lists, fetchNextPage],
  )
  return { account, search, results, read, actions }
}
