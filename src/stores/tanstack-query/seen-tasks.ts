import type { Task } from '../../board'

/** Far longer than a replica lags, or a response is late. */
const KEEP_MS = 5 * 60_000

/** The newest copy of each task that the server has sent lately, and what it has deleted. */
export class SeenTasks {
  readonly #tasks = new Map<string, { task: Task; order: number; at: number }>()
  /** The socket gives an id. Our own deletes go by key, as json-server reuses ids. */
  readonly #deleted = new Map<string | number, number>()
  #order = 0
  /** The keys of the saved tasks that belong in a list even if its response lacks them. */
  readonly expected = new Set<string>()

  /** Orders copies of equal version. A list takes its number when it is requested. */
  nextOrder(): number {
    return ++this.#order
  }

  get(key: string): Task | undefined {
    return this.#tasks.get(key)?.task
  }

  add(task: Task, order: number): void {
    const old = this.#tasks.get(task.key)
    // A key gets a higher id if its task is deleted and then added again.
    if (old && (task.id - old.task.id || task.version - old.task.version || order - old.order) < 0)
      return
    // Moves it to the end, so that the oldest entries stay first.
    this.#tasks.delete(task.key)
    this.#tasks.set(task.key, { task, order, at: Date.now() })
  }

  /** For a save's response or a socket message. */
  addSaved(task: Task): void {
    this.add(task, this.nextOrder())
    this.expected.add(task.key)
  }

  markDeleted(keyOrId: string | number): void {
    this.#deleted.set(keyOrId, Date.now())
  }

  unmarkDeleted(key: string): void {
    if (this.#deleted.delete(key)) this.#tasks.delete(key)
  }

  isDeleted({ key, id }: Task): boolean {
    return this.#deleted.has(key) || this.#deleted.has(id)
  }

  prune(): void {
    const cutoff = Date.now() - KEEP_MS
    for (const [key, { at }] of this.#tasks) {
      if (at > cutoff) break
      this.#tasks.delete(key)
      this.expected.delete(key)
    }
    for (const [keyOrId, at] of this.#deleted) {
      if (at > cutoff) break
      this.#deleted.delete(keyOrId)
    }
  }
}
