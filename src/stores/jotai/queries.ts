import { atom } from 'jotai'
import type { ListQuery, TaskPage, ReadKind } from '../../board'
import { isSaving } from '../shared/changes'
import { describeError } from '../shared/failures'
import { canLoadMore, currentQuery } from '../shared/list-query'
import { firstPage, nextPage, noResults } from '../shared/rows'
import { delay } from './delay'
import {
  accountAtom,
  dropResolvedFailuresAtom,
  listAtom,
  optionsAtom,
  pendingAtom,
  requestStateAtom,
  latestRequestIdAtom,
  resultsAtom,
  searchAtom,
  isStaleAtom,
} from './state'

interface ListRequest {
  kind: ReadKind
  query: ListQuery
}

const requestAtom = atom<ListRequest>()

// When this re-runs for a new request, Jotai aborts the previous run's signal.
const responseAtom = atom(async (get, { signal }) => {
  const { api, debounceMs } = get(optionsAtom)
  const request = get(requestAtom)
  if (!request) return undefined
  // #region debounce
  if (request.kind === 'search') await delay(debounceMs, signal)
  // #endregion
  return api.list(request.query, signal)
})

/** Replaces the request. Atoms are lazy, so it is sent only when the response atom is read. */
const sendRequestAtom = atom(null, (get, set, request: ListRequest | undefined) => {
  set(requestAtom, request)
  return get(responseAtom)
})

const showPageAtom = atom(null, (get, set, { kind, query }: ListRequest, page: TaskPage) => {
  set(resultsAtom, (results) =>
    kind === 'more' ? nextPage(results, page) : firstPage(page, query.q, get(latestRequestIdAtom)),
  )
  set(requestStateAtom, { status: 'idle' })
  set(dropResolvedFailuresAtom)
})

const loadAtom = atom(null, async (get, set, kind: ReadKind) => {
  set(requestStateAtom, { status: 'loading', kind })
  if (kind !== 'more') {
    set(latestRequestIdAtom, (count) => count + 1)
    set(isStaleAtom, isSaving(get(pendingAtom)))
  }
  const request = { kind, query: currentQuery(get(listAtom), get(optionsAtom).pageSize) }
  try {
    const page = await set(sendRequestAtom, request)
    if (page && get(requestAtom) === request) set(showPageAtom, request, page)
  } catch (error) {
    if (get(requestAtom) !== request) return
    set(requestStateAtom, { status: 'error', kind, message: describeError(error) })
  }
})

/** True while it is mounted. Mounting sends the first request, and unmounting aborts the last. */
export const queriesMountedAtom = atom(false, (_get, set, mounted: boolean) => {
  set(queriesMountedAtom, mounted)
  void (mounted ? set(loadAtom, 'refresh') : set(sendRequestAtom, undefined))
})
queriesMountedAtom.onMount = (setMounted) => {
  setMounted(true)
  return () => setMounted(false)
}

export const refreshAtom = atom(null, (get, set) => {
  if (get(queriesMountedAtom)) void set(loadAtom, 'refresh')
})

export const loadMoreAtom = atom(null, (get, set) => {
  if (canLoadMore(get(listAtom))) void set(loadAtom, 'more')
})

export const changeSearchAtom = atom(null, (_get, set, text: string) => {
  set(searchAtom, text)
  void set(loadAtom, 'search')
})

export const changeAccountAtom = atom(null, (get, set, account: string) => {
  set(accountAtom, account)
  set(resultsAtom, noResults(get(searchAtom).trim(), get(latestRequestIdAtom) + 1))
  set(refreshAtom)
})
