import type { ReadKind, StoreOptions } from 'react-pattern-catalog/board'
import type { Model } from './model'

export const describeError = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

/** Fetches the list. Only the latest request counts. */
export class Queries {
  /** The list may be out of date, and should be refetched once nothing is being saved. */
  isStale = false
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

  reload(kind: 'search' | 'refresh'): void {
    if (!this.running) return
    const model = this.#model
    this.cancel()
    this.isStale = model.pending.some((change) => change.type !== 'delete' || !change.undoable)
    model.set({ read: { status: 'loading', kind }, requestId: model.requestId + 1 })
    if (kind === 'refresh') void this.#fetchPage(kind)
    else this.#timer = setTimeout(() => void this.#fetchPage(kind), this.#options.debounceMs)
  }

  loadMore(): void {
    const { hasMore, read } = this.#model
    if (!hasMore || read.status === 'loading' || (read.status === 'error' && read.kind !== 'more'))
      return
    this.#model.set({ read: { status: 'loading', kind: 'more' } })
    void this.#fetchPage('more')
  }

  async #fetchPage(kind: ReadKind): Promise<void> {
    const model = this.#model
    const { api, pageSize } = this.#options
    const { signal } = (this.#controller = new AbortController())
    const q = model.search.trim()
    const base = kind === 'more' ? model.results : undefined
    // A refetch asks for as many rows as are shown, so that the list does not shrink.
    const shown =
      !base && model.results?.q === q ? Math.max(model.results.tasks.length, model.rows.length) : 0
    try {
      const { tasks, cursor } = await api.list(
        { owner: model.account, q, limit: Math.max(pageSize, shown), cursor: base?.cursor },
        signal,
      )
      if (signal.aborted) return
      const results = {
        q,
        cursor,
        tasks: [...(base?.tasks ?? []), ...tasks],
        requestId: base?.requestId ?? model.requestId,
      }
      model.set({ results, read: { status: 'idle' } })
    } catch (error) {
      if (!signal.aborted)
        model.set({ read: { status: 'error', kind, message: describeError(error) } })
    }
  }
}
