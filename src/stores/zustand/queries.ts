import type { BoardActions, ReadKind, StoreOptions } from '../../board'
import { isSaving } from '../shared/changes'
import { describeError } from '../shared/failures'
import { canLoadMore, currentQuery } from '../shared/list-query'
import { firstPage, nextPage } from '../shared/rows'
import { setRowSources, type BoardStore } from './state'

export interface Queries extends Pick<BoardActions, 'search' | 'refresh' | 'loadMore'> {
  start: () => void
  stop: () => void
}

export function createQueries(
  store: BoardStore,
  { api, pageSize, debounceMs }: StoreOptions,
): Queries {
  let running = false
  let controller: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function cancel(): void {
    clearTimeout(timer)
    controller?.abort()
  }

  async function fetchPage(kind: ReadKind): Promise<void> {
    const { signal } = (controller = new AbortController())
    const query = currentQuery(store.getState(), pageSize)
    try {
      const page = await api.list(query, signal)
      if (signal.aborted) return
      setRowSources(store, 'list/pageLoaded', ({ results, latestRequestId }) => ({
        results:
          kind === 'more' ? nextPage(results, page) : firstPage(page, query.q, latestRequestId),
        read: { status: 'idle' },
      }))
    } catch (error) {
      if (signal.aborted) return
      store.setState(
        { read: { status: 'error', kind, message: describeError(error) } },
        false,
        'list/loadFailed',
      )
    }
  }

  /** Requests the first page, and cancels any request that is debounced or in flight. */
  function restart(kind: 'search' | 'refresh'): void {
    if (!running) return
    cancel()
    const { latestRequestId, pending } = store.getState()
    store.setState(
      {
        read: { status: 'loading', kind },
        latestRequestId: latestRequestId + 1,
        isStale: isSaving(pending),
      },
      false,
      'list/loadStarted',
    )
    // #region debounce
    if (kind === 'search') timer = setTimeout(() => void fetchPage(kind), debounceMs)
    else void fetchPage(kind)
    // #endregion
  }

  return {
    search(text) {
      store.setState({ search: text }, false, 'list/searchChanged')
      restart('search')
    },
    refresh: () => restart('refresh'),
    loadMore() {
      if (!canLoadMore(store.getState())) return
      store.setState({ read: { status: 'loading', kind: 'more' } }, false, 'list/moreRequested')
      void fetchPage('more')
    },
    start() {
      running = true
      restart('refresh')
    },
    stop() {
      running = false
      cancel()
    },
  }
}
