import type { Task, TaskPage } from '../../board'
import { matchesSearch } from '../../board/title'
import type { TaskUpdate } from './changes'
import type { BoardState, Entry } from './state'

const belongs = ({ account, list }: BoardState, task: Task): boolean =>
  task.owner === account &&
  task.id > (list.cursor ?? -Infinity) &&
  matchesSearch(task.title, list.q)

/** The ids differ if a task was deleted and then added again under its key. */
const isOutdated = (task: Task, { task: known, deleted = false }: Entry): boolean =>
  task.id === known.id ? deleted || task.version < known.version : task.id < known.id

/** How many tasks outside the list are remembered, to correct a stale response. */
const MAX_HIDDEN = 1000

/** The state with these tasks and their keys. */
function withTasks(state: BoardState, entries: Entry[], canForget: boolean): BoardState {
  const listed = entries.filter(({ inList }) => inList).sort((a, b) => b.task.id - a.task.id)
  const hidden = entries
    .filter(({ inList }) => !inList)
    .sort((a, b) => b.savedDuring - a.savedDuring)
  const kept = [...listed, ...(canForget ? hidden.slice(0, MAX_HIDDEN) : hidden)]
  const tasks = Object.fromEntries(kept.map((entry) => [entry.task.key, entry]))
  return { ...state, tasks, keys: listed.map(({ task }) => task.key) }
}

const asDeleted = (task: Task, state: BoardState): Entry => ({
  task,
  inList: false,
  deleted: true,
  savedDuring: state.requestId,
})

/** Applies socket messages or a save's response. `keys` changes only if a row comes or goes. */
export function mergeUpdates(state: BoardState, updates: TaskUpdate[]): BoardState {
  // A response that is still to come may need correcting, so nothing can be ignored or forgotten.
  const isWaiting = state.read.status === 'loading' || state.pending.length > 0
  const deletedIds = new Set(state.deletedIds)
  const tasks = { ...state.tasks }
  let listChanged = false

  for (const update of updates) {
    if (update.type === 'deleted') {
      deletedIds.add(update.id)
      continue
    }
    const { task } = update
    const known = tasks[task.key]
    // If the server listed this title, trust its search over ours.
    const inList =
      (known?.inList === true && known.task.title === task.title) || belongs(state, task)
    if (known ? isOutdated(task, known) : !inList && !isWaiting) continue
    listChanged ||= inList !== known?.inList || task.id !== known.task.id
    tasks[task.key] = { task, inList, savedDuring: state.requestId }
  }

  for (const { task, deleted } of deletedIds.size > 0 ? Object.values(tasks) : []) {
    if (deleted || !deletedIds.has(task.id)) continue
    tasks[task.key] = asDeleted(task, state)
    listChanged = true
  }

  const next = { ...state, tasks, deletedIds: isWaiting ? [...deletedIds] : [] }
  return listChanged ? withTasks(next, Object.values(tasks), !isWaiting) : next
}

/** Our own deletes go by key, because json-server gives the id to the next new task. */
export function mergeDelete(state: BoardState, key: string): BoardState {
  const task = state.tasks[key]?.task
  if (!task) return state
  return withTasks(state, Object.values({ ...state.tasks, [key]: asDeleted(task, state) }), false)
}

/** Applies a list response, which may be older than what we know. */
export function mergePage(before: BoardState, page: TaskPage): BoardState {
  const { q, cursor } = before.query
  const state = { ...before, list: { q, loaded: true, cursor: page.cursor } }
  const deletedIds = new Set(state.deletedIds)
  const tasks: BoardState['tasks'] = {}

  // Besides the earlier pages, what has been updated since the last resync stays.
  for (const entry of Object.values(state.tasks)) {
    const isRecent = entry.savedDuring >= state.resyncId && !entry.deleted
    const inList =
      (cursor !== undefined && entry.inList) || (isRecent && belongs(state, entry.task))
    tasks[entry.task.key] = { ...entry, inList }
  }

  for (const task of page.tasks) {
    const known = tasks[task.key]
    // A server without versions gives only ties, which an update during the request wins.
    const winsTie = known?.savedDuring === state.requestId && known.task.version === task.version
    if (known && (isOutdated(task, known) || winsTie)) {
      known.inList ||=
        !known.deleted && (known.task.title === task.title || belongs(state, known.task))
    } else {
      const listed = { task, inList: true, savedDuring: known?.savedDuring ?? -1 }
      tasks[task.key] = deletedIds.has(task.id) ? asDeleted(task, state) : listed
    }
  }
  return withTasks(state, Object.values(tasks), state.pending.length === 0)
}
