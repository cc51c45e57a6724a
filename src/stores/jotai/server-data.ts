import { atom, type Getter } from 'jotai'
import type { ListQuery, Task, TaskPage } from '../../board'
import { matchesSearch } from '../../board/title'
import { allFailuresAtom } from './failures'
import {
  accountAtom,
  deletedAtom,
  inSyncSinceAtom,
  listAtom,
  listedKeysAtom,
  pendingAtom,
  readAtom,
  requestIdAtom,
} from './state'
import { atomsOf, isDeleted, sameKeys, taskAtomsAtom } from './tasks'

/** How many deletions, and how many tasks outside the list, are kept to correct a stale response. */
const REMEMBERED = 1000

// A task that was deleted and added again has the same key and a higher id.
const compareVersions = (a: Task, b: Task): number => a.id - b.id || a.version - b.version

/** If the server listed the task under this title, its search is trusted over ours. */
function belongsInList(get: Getter, task: Task, listed?: Task): boolean {
  const { q, cursor = -Infinity } = get(listAtom)
  const matches = task.title === listed?.title || matchesSearch(task.title, q)
  return matches && task.owner === get(accountAtom) && task.id > cursor
}

const setListedAtom = atom(null, (get, set, keys: Iterable<string>) => {
  const sorted = [...keys]
    .flatMap((key) => get(atomsOf(get, key).savedAtom) ?? [])
    .filter((task) => !isDeleted(get, task))
    .sort((a, b) => b.id - a.id)
    .map(({ key }) => key)
  if (!sameKeys(sorted, get(listedKeysAtom))) set(listedKeysAtom, sorted)
})

/** Forgets the oldest of what is not in use, unless a response on its way may need correcting. */
const pruneAtom = atom(null, (get, set) => {
  if (get(readAtom).status === 'loading') return
  const all = get(taskAtomsAtom)
  if (get(deletedAtom).size > all.size * 2 + REMEMBERED) {
    // While we remember a task, we must remember that it was deleted.
    const tasks = [...all.values()].flatMap(({ savedAtom }) => get(savedAtom) ?? [])
    const known = tasks.flatMap(({ id, key }) => [id, key]).filter((it) => get(deletedAtom).has(it))
    set(deletedAtom, new Set([...known, ...[...get(deletedAtom)].slice(-REMEMBERED)]))
  }

  if (all.size <= get(listedKeysAtom).length + REMEMBERED) return
  const changes = [...get(pendingAtom), ...get(allFailuresAtom).map(({ change }) => change)]
  const inUse = new Set([...get(listedKeysAtom), ...changes.map((change) => change?.row.key)])
  const unused = [...all].filter(([key]) => !inUse.has(key))
  unused.sort(([, a], [, b]) => a.savedDuring - b.savedDuring)
  for (const [key] of unused.slice(0, -REMEMBERED)) all.delete(key)
})

export const applySavedAtom = atom(null, (get, set, tasks: Task[]) => {
  const keys = new Set(get(listedKeysAtom))
  for (const task of tasks) {
    const atoms = atomsOf(get, task.key)
    const known = get(atoms.savedAtom)
    const newest = known && compareVersions(known, task) > 0 ? known : task
    set(atoms.savedAtom, newest)
    atoms.savedDuring = get(requestIdAtom)
    if (belongsInList(get, newest, keys.has(task.key) ? known : undefined)) keys.add(task.key)
    else keys.delete(task.key)
  }
  if (!sameKeys([...keys], get(listedKeysAtom))) set(setListedAtom, keys)
  set(pruneAtom)
})

export const applyDeletedAtom = atom(null, (get, set, idsOrKeys: (number | string)[]) => {
  set(deletedAtom, (deleted) => new Set([...deleted, ...idsOrKeys]))
  set(setListedAtom, get(listedKeysAtom))
  set(pruneAtom)
})

export const applyPageAtom = atom(null, (get, set, query: ListQuery, page: TaskPage) => {
  set(readAtom, { status: 'idle' })
  set(listAtom, { q: query.q, cursor: page.cursor, loaded: true })
  const keys = new Set(query.cursor === undefined ? [] : get(listedKeysAtom))
  for (const task of page.tasks) {
    const { savedAtom, savedDuring } = atomsOf(get, task.key)
    const known = get(savedAtom) ?? task
    // Between equal versions, an update that arrived during the request is the newer.
    const order = compareVersions(known, task) || (savedDuring === get(requestIdAtom) ? 1 : -1)
    const newest = order > 0 ? known : task
    set(savedAtom, newest)
    if (belongsInList(get, newest, task)) keys.add(task.key)
  }
  // The page may lack a task because it is stale. Had the task been deleted, we would have heard.
  for (const { savedAtom, savedDuring } of get(taskAtomsAtom).values()) {
    const task = savedDuring >= get(inSyncSinceAtom) && get(savedAtom)
    if (task && belongsInList(get, task)) keys.add(task.key)
  }
  set(setListedAtom, keys)
  set(pruneAtom)
})
