import type { Change, Filter, TaskPage, Row, Task } from '../../board'
import { matchesSearch } from '../../board/title'

/** What the server listed. */
export interface Results extends TaskPage {
  q: string
  loaded: boolean
  /** The number of the read that asked for it. */
  read: number
}

/** What the server has said in responses and on the socket. No list overwrites it. */
export interface News {
  /** The newest version heard of each task, and the number of the latest read at that moment. */
  saved: { task: Task; read: number }[]
  /** Deleted tasks. A frame gives an id; our own go by key, as json-server hands ids out again. */
  gone: { keyOrId: string | number; read: number }[]
}

/** The three layers that rows are made from. */
export interface Layers {
  account: string
  results: Results
  news: News
  pending: Change[]
}

export const NO_SERVER_UPDATES: News = { saved: [], gone: [] }

export const noResults = (q: string, read: number): Results => ({
  tasks: [],
  q,
  loaded: false,
  read,
})

export const firstPage = (page: TaskPage, q: string, read: number): Results => ({
  ...page,
  q,
  loaded: true,
  read,
})

export function nextPage(results: Results, { tasks, cursor }: TaskPage): Results {
  return { ...results, tasks: [...results.tasks, ...tasks], cursor }
}

export function applySaved(news: News, task: Task, read: number): News {
  const known = news.saved.find((entry) => entry.task.key === task.key)
  if (known && known.task.version > task.version) return news
  return { ...news, saved: [...news.saved.filter((entry) => entry !== known), { task, read }] }
}

export function applyDeleted(news: News, keyOrId: string | number, read: number): News {
  return { ...news, gone: [...news.gone, { keyOrId, read }] }
}

/** The task with this key, if the server has ever mentioned it. */
export function findTask(
  { results, news }: Pick<Layers, 'results' | 'news'>,
  key: string,
): Task | undefined {
  const isIt = (task: Task): boolean => task.key === key
  return news.saved.find(({ task }) => isIt(task))?.task ?? results.tasks.find(isIt)
}

function confirmedTasks({ account, results, news }: Layers): Task[] {
  const tasks = new Map(results.tasks.map((task) => [task.key, task]))
  for (const { task, read } of news.saved) {
    const listed = tasks.get(task.key)
    // What was heard before the list was asked for is already in the list.
    if (read < results.read || (listed && listed.version > task.version)) continue
    const belongs =
      task.owner === account &&
      task.id > (results.cursor ?? -Infinity) &&
      // The server's search has the last word on a title that it listed.
      (task.title === listed?.title || matchesSearch(task.title, results.q))
    if (belongs) tasks.set(task.key, task)
    else tasks.delete(task.key)
  }
  return [...tasks.values()].sort((a, b) => b.id - a.id)
}

/** A list that was asked for later overrules the news: a 404 may have come from a proxy. */
function goneTasks({ results, news }: Layers): Set<unknown> {
  if (news.gone.length === 0) return new Set()
  const listed = new Set(results.tasks.flatMap(({ key, id }) => [key, id]))
  const standing = news.gone.filter(
    ({ keyOrId, read }) => read >= results.read || !listed.has(keyOrId),
  )
  return new Set(standing.map(({ keyOrId }) => keyOrId))
}

/** The rows by key, newest first: the list, then the news, then the user's unconfirmed changes. */
export function deriveRows(layers: Layers): Map<string, Row> {
  const { account, pending } = layers
  const confirmed = confirmedTasks(layers)
  const added = pending
    .filter(({ type, row }) => type === 'add' && row.owner === account)
    .filter(({ row }) => !confirmed.some((task) => task.key === row.key))
    .map(({ row }): Row => findTask(layers, row.key) ?? row)

  const gone = goneTasks(layers)
  const rows = new Map<string, Row>()
  for (const row of [...added.reverse(), ...confirmed]) {
    if (!gone.has(row.key) && !gone.has(row.id)) rows.set(row.key, row)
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
