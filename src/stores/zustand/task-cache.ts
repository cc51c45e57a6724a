import { shallow } from 'zustand/shallow'
import type { Task } from '../../board'
import type { TaskUpdate } from '../shared/changes'

/** Our own deletes go by key, because json-server reuses ids. A server with a socket does not. */
export type Update = TaskUpdate | { type: 'deleted'; id: Task['key'] }

/** `null` if deleted. `savedDuring` is the last list request before a save or the socket sent it. */
type Entry = { task: Task; savedDuring: number } | null

const MAX_HIDDEN_ENTRIES = 1000

/** Positive if `a` is newer. A key that is added again after a delete has a higher id. */
const compare = (a: Task, b: Task): number => a.id - b.id || a.version - b.version

/**
 * The newest version of each task, on show or not, so that a stale response cannot undo what the
 * user has seen. Nothing renders from it, so it is not state.
 */
export class TaskCache {
  /** Oldest first. */
  #entries = new Map<string | number, Entry>()
  #requestId = 0
  #trustedRequestId = 0

  get = (key: string): Task | undefined => this.#entries.get(key)?.task

  isDeleted = ({ key, id }: Task): boolean =>
    this.#entries.get(key) === null || this.#entries.has(id)

  /** Call before each list request. A trusted list removes the tasks that it lacks. */
  startRequest(isTrusted: boolean): void {
    this.#requestId++
    if (isTrusted) this.#trustedRequestId = this.#requestId
  }

  /** The keys that stay even if a list lacks them: those saved since the last trusted request. */
  recentlySaved(): string[] {
    return [...this.#entries.values()].flatMap((entry) =>
      entry && entry.savedDuring >= this.#trustedRequestId ? entry.task.key : [],
    )
  }

  addListed(task: Task): void {
    const known = this.#entries.get(task.key)
    // With equal versions, a save wins only if it came while the list was in flight.
    const isStale = known?.savedDuring === this.#requestId && compare(known.task, task) === 0
    if (!isStale) this.#add(task, known?.savedDuring ?? -1)
  }

  addUpdate(update: Update): void {
    if (update.type === 'saved') this.#add(update.task, this.#requestId)
    else this.#setLast(update.id, null)
  }

  #add(task: Task, savedDuring: number): void {
    if (this.isDeleted(task)) return
    const known = this.get(task.key)
    // An equal task keeps its identity, so that its row's selector stays cheap.
    const keepKnown = known && (compare(known, task) > 0 || shallow(known, task))
    this.#setLast(task.key, { task: keepKnown ? known : task, savedDuring })
  }

  #setLast(key: string | number, entry: Entry): void {
    this.#entries.delete(key)
    this.#entries.set(key, entry)
  }

  /** For a key that is added again. */
  undelete(key: string): void {
    if (!this.get(key)) this.#entries.delete(key)
  }

  /** Forgets the oldest entries that are not on show. */
  prune(shown: Record<string, Task>, shownCount: number): void {
    for (const [key, entry] of this.#entries) {
      if (this.#entries.size <= shownCount + MAX_HIDDEN_ENTRIES) return
      if (!entry || !shown[key]) this.#entries.delete(key)
    }
  }
}
