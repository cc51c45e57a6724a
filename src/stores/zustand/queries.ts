import type { ListQuery, ReadKind } from '../../board'
import { isSaving } from '../shared/changes'
import { describeError } from '../shared/failures'
import { selectStatus } from './selectors'
import type { QueriesSlice, SliceCreator } from './state'

export const createQueriesSlice: SliceCreator<QueriesSlice> = (set, get, options) => {
  const { api, cache, pageSize, debounceMs } = options
  let isActive = false
  let controller: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function queryFor(kind: ReadKind): ListQuery {
    const { account: owner, searchText, list, keys } = get()
    const q = searchText.trim()
    if (kind === 'more') return { owner, q, limit: pageSize, cursor: list.cursor }
    // A refetch asks for as many rows as are shown, so that the list does not shrink.
    return { owner, q, limit: q === list.q ? Math.max(pageSize, keys.length) : pageSize }
  }

  async function fetchPage(kind: ReadKind): Promise<void> {
    const { signal } = (controller = new AbortController())
    const { socket, isStale, pending } = get()
    // An open socket reports each delete. Otherwise, trust the list about which tasks exist.
    const isTrusted = kind !== 'more' && (socket !== 'open' || isStale)
    cache.startRequest(isTrusted)
    // A save's late response could bring back a task that this list removes.
    if (isTrusted) set({ isStale: isSaving(pending) }, false, 'list/requested')
    try {
      const query = queryFor(kind)
      const page = await api.list(query, signal)
      if (!signal.aborted) get().applyPage(page, query.q, kind === 'more')
    } catch (error) {
      if (signal.aborted) return
      const message = describeError(error)
      set({ read: { status: 'error', kind, message } }, false, 'list/loadFailed')
    }
  }

  function cancel(): void {
    clearTimeout(timer)
    controller?.abort()
  }

  function load(kind: ReadKind): void {
    if (!isActive) return
    cancel()
    set({ read: { status: 'loading', kind } }, false, 'list/loadStarted')
    // #region debounce
    if (kind === 'search') timer = setTimeout(() => void fetchPage(kind), debounceMs)
    else void fetchPage(kind)
    // #endregion
  }

  return {
    account: options.account,
    searchText: '',
    read: { status: 'loading', kind: 'refresh' },
    isStale: false,

    selectAccount(account) {
      const list = { q: get().searchText.trim(), loaded: false }
      set({ account, list, tasks: {}, keys: [] }, false, 'list/accountSelected')
      if (isActive) get().connect()
      load('refresh')
    },
    search(searchText) {
      set({ searchText }, false, 'list/searchChanged')
      load('search')
    },
    refresh: () => load('refresh'),
    loadMore() {
      const { read, hasMore } = selectStatus(get())
      // After a failed refresh, another page would hide that the list is stale.
      const isReady = read.status === 'idle' || (read.status === 'error' && read.kind === 'more')
      if (hasMore && isReady) load('more')
    },
    start() {
      isActive = true
      get().connect()
      load('refresh')
    },
    stop() {
      isActive = false
      cancel()
      get().disconnect()
      get().endUndoWindows()
    },
  }
}
