import type { BoardActions, ReadKind, StoreOptions } from '../../board'
import { isSaving } from '../shared/changes'
import { causeOf } from '../shared/failures'
import { canLoadMore, currentQuery } from '../shared/list-query'
import { firstPage, nextPage } from '../shared/rows'
import { setLayers, type BoardStore } from './state'

export interface Reading extends Pick<BoardActions, 'search' | 'refresh' | 'loadMore'> {
  start: () => void
  stop: () => void
}

export function createReading(
  store: BoardStore,
  { api, pageSize, debounceMs }: StoreOptions,
): Reading {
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
      setLayers(store, 'list/pageLoaded', ({ results, reads }) => ({
        results: kind === 'more' ? nextPage(results, page) : firstPage(page, query.q, reads),
        read: { status: 'idle' },
      }))
    } catch (error) {
      if (signal.aborted) return
      store.setState(
        { read: { status: 'error', kind, message: causeOf(error) } },
        false,
        'list/readFailed',
      )
    }
  }

  /** Reads from the top, in place of any read that is waiting or under way. */
  function restart(kind: 'search' | 'refresh'): void {
    if (!running) return
    cancel()
    const { reads, pending } = store.getState()
    store.setState(
      { read: { status: 'loading', kind }, reads: reads + 1, unsure: isSaving(pending) },
      false,
      'list/readStarted',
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
