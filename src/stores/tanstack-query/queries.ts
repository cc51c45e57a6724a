import { useInfiniteQuery } from '@tanstack/react-query'
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react'
import type { BoardActions, ReadState, StoreOptions, Task } from '../../board'
import { describeError } from '../shared/failures'
import { TASKS, type TaskCache } from './task-cache'

interface TaskList {
  tasks: Task[]
  loaded: boolean
  read: ReadState
  hasMore: boolean
  loadMore: BoardActions['loadMore']
}

const FIRST_PAGE: { cursor?: number } = {}

function useIsTyping(text: string, debounceMs: number): boolean {
  const [debounced, setDebounced] = useState(text)
  useEffect(() => {
    if (text === debounced) return
    const timer = setTimeout(() => setDebounced(text), debounceMs)
    return () => clearTimeout(timer)
  }, [text, debounced, debounceMs])
  return text !== debounced
}

export function useTaskList(
  cache: TaskCache,
  owner: string,
  q: string,
  { api, pageSize, debounceMs }: StoreOptions,
): TaskList {
  const isTyping = useIsTyping(q, debounceMs)
  const query = { owner, q, limit: pageSize }
  const list = useInfiniteQuery({
    // The key changes on each keystroke, which aborts the old request. The new one waits.
    queryKey: [...TASKS.queryKey, owner, q],
    enabled: !isTyping,
    queryFn: ({ pageParam, signal }) => cache.fetchPage(api, { ...query, ...pageParam }, signal),
    initialPageParam: FIRST_PAGE,
    getNextPageParam: ({ cursor }) => (cursor === undefined ? undefined : { cursor }),
    // `keepPreviousData` would also keep the rows of another account.
    placeholderData: (data) => (data?.pages[0]?.query.owner === owner ? data : undefined),
  })
  // Not `error`, which `setQueryData` clears although the list is still stale.
  const { data, failureReason, fetchNextPage } = list
  const listed = useMemo(() => data?.pages.flatMap((page) => page.tasks), [data])
  // With no list to write it to, a task that was just added would vanish once it is saved.
  const tasks = listed ?? cache.savedTasks(query)

  const isLoading = isTyping || list.isFetching
  // Remembered, because `setQueryData` clears `isFetchNextPageError` too.
  const [pageError, setPageError] = useState<Error | null>(null)
  if (list.isFetchNextPageError && pageError !== failureReason) setPageError(failureReason)
  const isMore = list.isFetchingNextPage || (failureReason !== null && failureReason === pageError)
  const kind = isTyping || list.isPlaceholderData ? 'search' : isMore ? 'more' : 'refresh'
  const read = useMemo((): ReadState => {
    if (isLoading) return { status: 'loading', kind }
    if (failureReason) return { status: 'error', kind, message: describeError(failureReason) }
    return { status: 'idle' }
  }, [isLoading, kind, failureReason])

  // Another page after a failed refresh would hide that the list is stale.
  const canLoadMore = useRef(false)
  useLayoutEffect(() => {
    canLoadMore.current = list.hasNextPage && (read.status === 'idle' || kind === 'more')
  })
  const [loadMore] = useState(() => () => {
    // By default, a second click would cancel the first one's request.
    if (canLoadMore.current) void fetchNextPage({ cancelRefetch: false })
  })

  return { tasks, loaded: listed !== undefined, read, hasMore: list.hasNextPage, loadMore }
}
