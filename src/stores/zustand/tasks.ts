import type { Task } from '../../board'
import { matchesSearch } from '../../board/title'
import type { BoardState, SliceCreator, TasksSlice } from './state'

const byKey = (tasks: Task[]): Record<string, Task> =>
  Object.fromEntries(tasks.map((task) => [task.key, task]))

export const createTasksSlice: SliceCreator<TasksSlice> = (set, get, { cache }) => {
  function belongs(task: Task, { account, list, tasks }: BoardState): boolean {
    if (task.owner !== account || task.id <= (list.cursor ?? -Infinity)) return false
    if (cache.isDeleted(task)) return false
    // If the server listed this title, trust its search over ours.
    return task.title === tasks[task.key]?.title || matchesSearch(task.title, list.q)
  }

  /** The state with the newest version of these tasks on show, if they belong in the list. */
  function showing(keys: string[], state: BoardState): BoardState {
    const tasks = [...new Set(keys)]
      .flatMap((key) => cache.get(key) ?? [])
      .filter((task) => belongs(task, state))
      .sort((a, b) => b.id - a.id)
    // If the task of a failed add has appeared, only the response was lost.
    const failures = state.failures.filter(
      ({ change }) => change?.type !== 'add' || !cache.get(change.row.key),
    )
    return { ...state, tasks: byKey(tasks), keys: tasks.map(({ key }) => key), failures }
  }

  function prune(): void {
    const { tasks, keys, read, pending } = get()
    // A response that is still to come may need any entry.
    if (read.status !== 'loading' && pending.length === 0) cache.prune(tasks, keys.length)
  }

  return {
    tasks: {},
    keys: [],
    list: { q: '', loaded: false },

    applyPage({ tasks, cursor }, q, append) {
      for (const task of tasks) cache.addListed(task)
      const listed = { ...(append && get().tasks), ...byKey(tasks) }
      const keys = [...Object.keys(listed), ...cache.recentlySaved()]
      const state = showing(keys, { ...get(), tasks: listed, list: { q, loaded: true, cursor } })
      set({ ...state, read: { status: 'idle' } }, false, 'list/pageLoaded')
      prune()
    },

    applyUpdates(updates) {
      const state = get()
      for (const update of updates) cache.addUpdate(update)
      const saved = updates.flatMap((it) => (it.type === 'saved' && cache.get(it.task.key)) || [])
      // Most updates change a task that is on show and stays there, so the keys can stay too.
      const staysInPlace = (task: Task): boolean =>
        task.id === state.tasks[task.key]?.id && belongs(task, state)
      const next =
        saved.filter(staysInPlace).length === updates.length
          ? { tasks: { ...state.tasks, ...byKey(saved) } }
          : showing([...state.keys, ...saved.map(({ key }) => key)], state)
      set(next, false, 'tasks/updated')
      prune()
    },
  }
}
