import type { ReadKind, StoreOptions } from 'react-pattern-catalog/board'
import type { Model } from './model'

export const causeOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

/** Reads the list. Only the latest read counts. */
export class Reader {
  /** The list may be wrong, and should be read again once nothing is being saved. */
  doubtful = false
  running = false
  readonly #model: Model
  readonly #options: StoreOptions
  #controller = new AbortController()
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(model: Model, options: StoreOptions) {
    this.#model = model
    this.#options = options
  }

  cancel(): void {
    clearTimeout(this.#timer)
    this.#controller.abort()
  }

  fromTheTop(kind: 'search' | 'refresh'): void {
    if (!this.running) return
    const model = this.#model
    this.cancel()
    this.doubtful = model.pending.some((change) => change.type !== 'delete' || !change.undoable)
    model.set({ read: { status: 'loading', kind }, round: model.round + 1 })
    if (kind === 'refresh') void this.#read(kind)
    else this.#timer = setTimeout(() => void this.#read(kind), this.#options.debounceMs)
  }

  more(): void {
    const { hasMore, read } = this.#model
    if (!hasMore || read.status === 'loading' || (read.status === 'error' && read.kind !== 'more'))
      return
    this.#model.set({ read: { status: 'loading', kind: 'more' } })
    void this.#read('more')
  }

  async #read(kind: ReadKind): Promise<void> {
    const model = this.#model
    const { api, pageSize } = this.#options
    const { signal } = (this.#controller = new AbortController())
    const q = model.search.trim()
    const base = kind === 'more' ? model.listing : undefined
    // A refresh covers all that is on show, so that the list does not shrink.
    const shown =
      !base && model.listing?.q === q ? Math.max(model.listing.tasks.length, model.rows.length) : 0
    try {
      const { tasks, cursor } = await api.list(
        { owner: model.account, q, limit: Math.max(pageSize, shown), cursor: base?.cursor },
        signal,
      )
      if (signal.aborted) return
      const listing = {
        q,
        cursor,
        tasks: [...(base?.tasks ?? []), ...tasks],
        round: base?.round ?? model.round,
      }
      model.set({ listing, read: { status: 'idle' } })
    } catch (error) {
      if (!signal.aborted) model.set({ read: { status: 'error', kind, message: causeOf(error) } })
    }
  }
}
