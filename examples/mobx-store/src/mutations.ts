import { runInAction } from 'mobx'
import {
  describeChange,
  RequestError,
  type Change,
  type StoreOptions,
  type Task,
} from 'react-pattern-catalog/board'
import type { Model } from './model'
import { describeError, type Queries } from './queries'

/** Sends changes: in order for each task, and in parallel for different tasks. */
export class Mutations {
  readonly #model: Model
  readonly #queries: Queries
  readonly #options: StoreOptions
  readonly #queues = new Map<string, Promise<void>>()
  readonly #undoable = new Map<string, { timer: ReturnType<typeof setTimeout>; send: () => void }>()

  constructor(model: Model, queries: Queries, options: StoreOptions) {
    this.#model = model
    this.#queries = queries
    this.#options = options
  }

  save(change: Change): void {
    this.#model.set({ pending: [...this.#without(change), change] })
    const { key } = change.row
    const last = (this.#queues.get(key) ?? Promise.resolve()).then(async () => {
      await this.#settle(change)
      if (this.#queues.get(key) === last) this.#queues.delete(key)
      if (this.#queues.size === 0 && this.#queries.isStale) this.#queries.reload('refresh')
    })
    this.#queues.set(key, last)
  }

  remove(change: Change): void {
    this.#model.set({ pending: [...this.#model.pending, change] })
    const send = (): void => {
      if (this.#stopTimer(change)) this.save({ ...change, type: 'delete', undoable: false })
    }
    this.#undoable.set(change.id, { send, timer: setTimeout(send, this.#options.undoMs) })
  }

  undo(change: Change): void {
    if (this.#stopTimer(change)) this.#model.set({ pending: this.#without(change) })
  }

  /** Sends the deletes that could still be undone. */
  flush(): void {
    for (const { send } of this.#undoable.values()) send()
  }

  #stopTimer({ id }: Change): boolean {
    clearTimeout(this.#undoable.get(id)?.timer)
    return this.#undoable.delete(id)
  }

  #without({ id }: Change): Change[] {
    return this.#model.pending.filter((change) => change.id !== id)
  }

  async #send(change: Change): Promise<Task | undefined> {
    const { api } = this.#options
    const { key, owner, title, done, id = this.#model.find(key)?.id } = change.row
    if (change.type === 'add') return api.create({ key, owner, title, done })
    if (id === undefined) throw new Error('The task itself has not been saved.')
    return change.type === 'edit'
      ? api.update(id, change.patch)
      : api.remove(id).then(() => undefined)
  }

  async #settle(change: Change): Promise<void> {
    const model = this.#model
    const outcome = await this.#send(change).then(
      (task) => ({ task }),
      (error: unknown) => ({ error }),
    )
    runInAction(() => {
      model.set({ pending: this.#without(change) })
      if ('task' in outcome) {
        if (outcome.task) model.applySaved(outcome.task)
        else model.applyDeleted(change.row.key)
        return
      }
      const status = outcome.error instanceof RequestError ? outcome.error.status : undefined
      if (status === 404 && change.type === 'edit') model.applyDeleted(change.row.key)
      // With no response, or a gateway error, the server may still have saved it.
      if (status === undefined || status === 502 || status === 504) this.#queries.isStale = true
      const message = `Could not ${describeChange(change)}. ${describeError(outcome.error)}`
      model.set({ allFailures: [...model.allFailures, { id: change.id, change, message }] })
    })
  }
}
