import { atom, type Getter } from 'jotai'
import type { ListQuery, ReadKind } from '../../board'
import { isSaving } from '../shared/changes'
import { describeError } from '../shared/failures'
import { delay } from './delay'
import { applyPageAtom } from './server-data'
import {
  accountAtom,
  inSyncSinceAtom,
  isStaleAtom,
  listAtom,
  listedKeysAtom,
  optionsAtom,
  pendingAtom,
  readAtom,
  requestIdAtom,
  searchAtom,
  socketStatusAtom,
  statusAtom,
} from './state'

const requestAtom = atom<{ kind: ReadKind; query: ListQuery }>()

// When this re-runs for a new request, Jotai aborts the previous run's signal.
const responseAtom = atom(async (get, { signal }) => {
  const { api, debounceMs } = get(optionsAtom)
  const request = get(requestAtom)
  // #region debounce
  if (request?.kind === 'search') await delay(debounceMs, signal)
  // #endregion
  return request && api.list(request.query, signal)
})

function queryFor(get: Getter, kind: ReadKind): ListQuery {
  const list = get(listAtom)
  const q = get(searchAtom).trim()
  const query = { owner: get(accountAtom), q, limit: get(optionsAtom).pageSize }
  if (q !== list.q) return query
  if (kind === 'more') return { ...query, cursor: list.cursor }
  // A refetch asks for as many rows as are loaded, so that the list does not shrink.
  return { ...query, limit: Math.max(query.limit, get(listedKeysAtom).length) }
}

const loadAtom = atom(null, async (get, set, kind: ReadKind) => {
  if (!get(queriesMountedAtom)) return
  set(readAtom, { status: 'loading', kind })
  set(requestIdAtom, (id) => id + 1)
  if (kind !== 'more' && (get(isStaleAtom) || get(socketStatusAtom) !== 'open')) {
    set(inSyncSinceAtom, get(requestIdAtom))
    // A save's late response could bring back a task that this list has dropped.
    set(isStaleAtom, isSaving(get(pendingAtom)))
  }

  const request = { kind, query: queryFor(get, kind) }
  set(requestAtom, request)
  try {
    const page = await get(responseAtom)
    if (page && get(requestAtom) === request) set(applyPageAtom, request.query, page)
  } catch (error) {
    if (get(requestAtom) !== request) return
    set(readAtom, { status: 'error', kind, message: describeError(error) })
  }
})

export const refreshAtom = atom(null, (_get, set) => void set(loadAtom, 'refresh'))

/** True while it is mounted. Mounting sends the first request, and unmounting aborts the last. */
export const queriesMountedAtom = atom(false, (get, set, mounted: boolean) => {
  set(queriesMountedAtom, mounted)
  set(requestAtom, undefined)
  // Atoms are lazy: the response re-runs, and so aborts, only when it is read.
  void (mounted ? set(loadAtom, 'refresh') : get(responseAtom))
})
queriesMountedAtom.onMount = (setMounted) => {
  setMounted(true)
  return () => setMounted(false)
}

export const loadMoreAtom = atom(null, (get, set) => {
  const { read, hasMore } = get(statusAtom)
  // After a failed refresh, another page would hide that the list is stale.
  const isReady = read.status === 'idle' || (read.status === 'error' && read.kind === 'more')
  if (hasMore && isReady) void set(loadAtom, 'more')
})

export const changeSearchAtom = atom(null, (_get, set, text: string) => {
  set(searchAtom, text)
  void set(loadAtom, 'search')
})

export const changeAccountAtom = atom(null, (get, set, account: string) => {
  set(accountAtom, account)
  set(listAtom, { q: get(searchAtom).trim() })
  set(listedKeysAtom, [])
  set(socketStatusAtom, 'connecting')
  set(refreshAtom)
})
