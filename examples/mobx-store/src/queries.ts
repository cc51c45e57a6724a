import { runInAction } from 'mobx'
import type { ReadKind, StoreOptions } from 'react-pattern-catalog/board'
import type { Model } from './model'

export const describeError = (error: unknown): string =>
  error instanceof Error ? error.message : String(error)

/** Fetches the list. Only the latest request counts. */
export class Queries {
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

  load(kind: ReadKind): void {
    this.cancel()
    this.#model.startRead(kind)
    if (kind !== 'search') void this.#fetchPage(kind)
    else this.#timer = setTimeout(() => void this.#fetchPage(kind), this.#options.debounceMs)
  }

  loadMore(): void {
    const { hasMore, read } = this.#model.status
    const isReady = read.status === 'idle' || (read.status === 'error' && read.kind === 'more')
    if (hasMore && isReady) this.load('more')
  }

  async #fetchPage(kind: ReadKind): Promise<void> {
    const model = this.#model
    const { api, pageSize } = this.#options
    const { signal } = (this.#controller = new AbortController())
    const q = model.search.trim()
    // A refetch asks for as many rows as are loaded, so that the list does not shrink.
    const loaded = kind !== 'more' && q === model.list.q ? model.listed.length : 0
    const cursor = kind === 'more' ? model.list.cursor : undefined
    const query = { owner: model.account, q, cursor, limit: Math.max(pageSize, loaded) }
    try {
      const page = await api.list(query, signal)
      if (!signal.aborted) model.applyPage(query, page)
    } catch (error) {
      if (signal.aborted) return
      runInAction(() => (model.read = { status: 'error', kind, message: describeError(error) }))
    }
  }
}
