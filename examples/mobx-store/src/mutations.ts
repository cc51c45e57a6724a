import { makeAutoObservable } from 'mobx'
import {
  describeChange,
  RequestError,
  type Change,
  type StoreOptions,
  type Task,
} from 'react-pattern-catalog/board'
import { isSaving, type Model } from './model'
import { describeError } from './queries'

/** Sends changes: in order for each task, and in parallel for different tasks. */
export class Mutations {
  readonly #model: Model
  readonly #options: StoreOptions
  readonly #undoTimers = new Map<string, ReturnType<typeof setTimeout>>()

  constructor(model: Model, options: StoreOptions) {
    this.#model = model
    this.#options = options
    // Makes each public method an action.
    makeAutoObservable(this)
  }

  save(change: Change): void {
    const { key } = change.row
    const isSending = this.#firstQueued(key) !== undefined
    // The view reuses the key of an add that seemed to fail, even if we have deleted it since.
    if (change.type === 'add' && this.#model.deleted.delete(key)) this.#model.tasks.delete(key)
    this.#model.changes.set(change.id, change)
    if (!isSending) void this.#sendQueued(key)
  }

  remove(change: Change): void {
    this.#model.changes.set(change.id, change)
    const timer = setTimeout(() => this.endUndoWindow(change), this.#options.undoMs)
    this.#undoTimers.set(change.id, timer)
  }

  undo(change: Change): void {
    if (this.#stopTimer(change)) this.#model.changes.delete(change.id)
  }

  endUndoWindow(change: Change): void {
    if (this.#stopTimer(change)) this.save({ ...change, type: 'delete', undoable: false })
  }

  confirm(change: Change, task: Task | undefined): void {
    if (task) this.#model.applySaved(task)
    else this.#model.deleted.add(change.row.key)
    this.#model.changes.delete(change.id)
    this.#model.prune()
  }

  fail(change: Change, error: unknown): void {
    const message = `Could not ${describeChange(change)}. ${describeError(error)}`
    this.#model.changes.delete(change.id)
    this.#model.errors.set(change.id, { id: change.id, change, message })
    // With no response, or a gateway error, it may have been saved. After a 404 it may have gone.
    const status = error instanceof RequestError && error.kind === 'status' && error.status
    if (!status || [404, 502, 504].includes(status)) this.#model.isStale = true
  }

  #stopTimer({ id }: Change): boolean {
    clearTimeout(this.#undoTimers.get(id))
    return this.#undoTimers.delete(id)
  }

  #firstQueued(key: string): Change | undefined {
    return this.#model.pending.find((change) => change.row.key === key && isSaving(change))
  }

  async #sendQueued(key: string): Promise<void> {
    for (let change = this.#firstQueued(key); change; change = this.#firstQueued(key)) {
      try {
        this.confirm(change, await this.#send(change))
      } catch (error) {
        this.fail(change, error)
      }
    }
  }

  async #send(change: Change): Promise<Task | undefined> {
    const { api } = this.#options
    if (change.type === 'add') return api.create(change.row)
    const id = change.row.id ?? this.#model.tasks.get(change.row.key)?.task.id
    if (id === undefined) throw new Error('The task itself has not been saved.')
    if (change.type === 'edit') return api.update(id, change.patch)
    await api.remove(id)
    return undefined
  }
}
