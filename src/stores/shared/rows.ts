import type { Change, Filter, TaskPage, Row, Task } from '../../board'
import { matchesSearch } from '../../board/title'

/** The pages that the server returned for one search. */
export interface Results extends TaskPage {
  q: string
  loaded: boolean
  /** The id of the request that fetched it. */
  requestId: number
}

/**
 * Changes that the server confirmed, in save responses or on the socket. A list response never
 * overwrites them.
 */
export interface ServerUpdates {
  /** The newest version of each task, with the id of the latest list request when it arrived. */
  saved: { task: Task; requestId: number }[]
  /**
   * Deleted tasks. The socket gives an id. Our own deletes use the key, as json-server reuses ids.
   */
  deleted: { keyOrId: string | number; requestId: number }[]
}

/** Everything that the rows are derived from. */
export interface RowSources {
  account: string
  results: Results
  serverUpdates: ServerUpdates
  pending: Change[]
}

export const NO_SERVER_UPDATES: ServerUpdates = { saved: [], deleted: [] }

export const noResults = (q: string, requestId: number): Results => ({
  tasks: [],
  q,
  loaded: false,
  requestId,
})

export const firstPage = (page: TaskPage, q: string, requestId: number): Results => ({
  ...page,
  q,
  loaded: true,
  requestId,
})

export function nextPage(results: Results, { tasks, cursor }: TaskPage): Results {
  return { ...results, tasks: [...results.tasks, ...tasks], cursor }
}

export function applySaved(
  serverUpdates: ServerUpdates,
  task: Task,
  requestId: number,
): ServerUpdates {
  const known = serverUpdates.saved.find((entry) => entry.task.key === task.key)
  if (known && known.task.version > task.version) return serverUpdates
  return {
    ...serverUpdates,
    saved: [...serverUpdates.saved.filter((entry) => entry !== known), { task, requestId }],
  }
}

export function applyDeleted(
  serverUpdates: ServerUpdates,
  keyOrId: string | number,
  requestId: number,
): ServerUpdates {
  return { ...serverUpdates, deleted: [...serverUpdates.deleted, { keyOrId, requestId }] }
}

/** The task with this key, if the server has sent it. */
export function findTask(
  { results, serverUpdates }: Pick<RowSources, 'results' | 'serverUpdates'>,
  key: string,
): Task | undefined {
  const hasKey = (task: Task): boolean => task.key === key
  return serverUpdates.saved.find(({ task }) => hasKey(task))?.task ?? results.tasks.find(hasKey)
}

function confirmedTasks({ account, results, serverUpdates }: RowSources): Task[] {
  const tasks = new Map(results.tasks.map((task) => [task.key, task]))
  for (const { task, requestId } of serverUpdates.saved) {
    const listed = tasks.get(task.key)
    // An update that arrived before the list was requested is already in the list.
    if (requestId < results.requestId || (listed && listed.version > task.version)) continue
    const belongs =
      task.owner === account &&
      task.id > (results.cursor ?? -Infinity) &&
      // If the server listed this title, trust its search over ours.
      (task.title === listed?.title || matchesSearch(task.title, results.q))
    if (belongs) tasks.set(task.key, task)
    else tasks.delete(task.key)
  }
  return [...tasks.values()].sort((a, b) => b.id - a.id)
}

/** A list that was requested later overrides a deletion, because a 404 may come from a proxy. */
function deletedTasks({ results, serverUpdates }: RowSources): Set<unknown> {
  if (serverUpdates.deleted.length === 0) return new Set()
  const listed = new Set(results.tasks.flatMap(({ key, id }) => [key, id]))
  const stillDeleted = serverUpdates.deleted.filter(
    ({ keyOrId, requestId }) => requestId >= results.requestId || !listed.has(keyOrId),
  )
  return new Set(stillDeleted.map(({ keyOrId }) => keyOrId))
}

/**
 * The rows by key, newest first: the list, with server updates and then pending changes applied.
 */
export function deriveRows(sources: RowSources): Map<string, Row> {
  const { account, pending } = sources
  const confirmed = confirmedTasks(sources)
  const added = pending
    .filter(({ type, row }) => type === 'add' && row.owner === account)
    .filter(({ row }) => !confirmed.some((task) => task.key === row.key))
    .map(({ row }): Row => findTask(sources, row.key) ?? row)

  const deleted = deletedTasks(sources)
  const rows = new Map<string, Row>()
  for (const row of [...added.reverse(), ...confirmed]) {
    if (!deleted.has(row.key) && !deleted.has(row.id)) rows.set(row.key, row)
  }

  for (const change of pending) {
    const row = rows.get(change.row.key)
    if (!row) continue
    if (change.type === 'delete') rows.delete(row.key)
    else rows.set(row.key, { ...row, ...(change.type === 'edit' && change.patch), saving: true })
  }
  return rows
}

export function filterKeys(rows: Map<string, Row>, filter: Filter): string[] {
  if (filter === 'all') return [...rows.keys()]
  const keys = []
  for (const { key, done } of rows.values()) if (done === (filter === 'done')) keys.push(key)
  return keys
}

export const countOpen = (rows: Map<string, Row>): number => filterKeys(rows, 'open').length
