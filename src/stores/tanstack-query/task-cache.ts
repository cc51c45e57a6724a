import { QueryCache, QueryClient, type InfiniteData } from '@tanstack/react-query'
import type { ListQuery, Task, TaskApi, TaskPage } from '../../board'
import { matchesSearch } from '../../board/title'
import { SeenTasks } from './seen-tasks'

/** A page keeps its query, which says what tasks belong on it. */
export type Page = TaskPage & { query: ListQuery }

export const TASKS = { queryKey: ['tasks'] }

/** The page with the newest copy of each task, plus those of `keys` that belong on it. */
function updatePage(page: Page, seen: SeenTasks, keys: Iterable<string>): Page {
  const { owner, q, cursor: highestId = Infinity } = page.query
  const listed = new Map(page.tasks.map((task) => [task.key, task]))
  const belongs = (task: Task): boolean =>
    !seen.isDeleted(task) &&
    task.owner === owner &&
    task.id <= highestId &&
    task.id > (page.cursor ?? -Infinity) &&
    // If the server listed this title, trust its search over ours.
    (task.title === listed.get(task.key)?.title || matchesSearch(task.title, q))

  const tasks = [...new Set([...listed.keys(), ...keys])]
    .flatMap((key) => seen.get(key) ?? listed.get(key) ?? [])
    .filter(belongs)
  return { ...page, tasks: tasks.sort((a, b) => b.id - a.id) }
}

/** One board's QueryClient, and what keeps its lists in step with saves and live updates. */
export class TaskCache {
  readonly seen = new SeenTasks()
  /** An open socket reports every deletion, so a saved task that a list lacks is only late. */
  isSocketOpen = false
  #refetchAfterSaves = false

  readonly client = new QueryClient({
    // A response overwrites what was written while it was in flight, and may itself be stale.
    // This corrects it before any component is notified.
    queryCache: new QueryCache({ onSuccess: () => this.#afterFetch() }),
    defaultOptions: {
      // The board shows an error at once, even offline, and has its own buttons for refetching.
      queries: { networkMode: 'always', retry: false, refetchOnWindowFocus: false },
      // Nothing reads a mutation once it has settled.
      mutations: { networkMode: 'always', gcTime: 1000 },
    },
  })

  // #region latest
  async fetchPage(api: TaskApi, query: ListQuery, signal: AbortSignal): Promise<Page> {
    if (query.cursor === undefined && !this.isSocketOpen) this.#trustNextList()
    const order = this.seen.nextOrder()
    const page = await api.list(query, signal)
    for (const task of page.tasks) this.seen.add(task, order)
    return { ...page, query }
  }

  refetch(): void {
    // Invalidating alone would reuse a first load that is already in flight.
    void this.client.cancelQueries(TASKS).then(() => this.client.invalidateQueries(TASKS))
  }
  // #endregion

  /** Writes what has been seen to every cached list. `keys` are the tasks that may be new to one. */
  updateLists(keys: Iterable<string>): void {
    this.client.setQueriesData<InfiniteData<Page>>(
      TASKS,
      (data) =>
        data && { ...data, pages: data.pages.map((page) => updatePage(page, this.seen, keys)) },
    )
    if (this.client.isFetching() === 0) this.seen.prune()
  }

  savedTasks(query: ListQuery): Task[] {
    return updatePage({ tasks: [], query }, this.seen, this.seen.expected).tasks
  }

  #afterFetch(): void {
    // A refetch requests the cached pages one by one, so a list that was left keeps only its first.
    this.client.setQueriesData<InfiniteData<Page>>(
      { ...TASKS, type: 'inactive' },
      (data) => data && { pages: data.pages.slice(0, 1), pageParams: data.pageParams.slice(0, 1) },
    )
    this.updateLists(this.seen.expected)
  }

  /** Refetches when a change may have been missed. A task that the response lacks is gone. */
  resync(): void {
    this.#trustNextList()
    this.refetch()
  }

  #trustNextList(): void {
    this.seen.expected.clear()
    // A late response could bring back a task that has gone.
    this.#refetchAfterSaves = this.client.isMutating() > 0
  }

  afterSave(isOutcomeInDoubt: boolean): void {
    this.#refetchAfterSaves ||= isOutcomeInDoubt
    if (this.#refetchAfterSaves && this.client.isMutating() === 0) this.resync()
  }
}
