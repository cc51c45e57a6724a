export interface PromiseCache<T> {
  /** Returns the same promise for the same key, as `use` requires. */
  get: (key: string) => Promise<T>
  /** Starts loading early. If that fails before the first `get`, the `get` loads again. */
  preload: (key: string) => void
  /** Makes the next `get` load again. */
  invalidate: (key: string) => void
  /** Invalidates every key that failed. Call it when an error boundary resets. */
  invalidateFailed: () => void
  /** @deprecated Use `invalidate`. */
  forget: (key: string) => void
  /** @deprecated Use `invalidateFailed`. */
  forgetFailures: () => void
}

export interface PromiseCacheOptions {
  /** How many keys to keep, 100 by default. It keeps more if more are in use at once. */
  size?: number
}

interface Entry<T> {
  promise: Promise<T>
  requested: boolean
  status: 'pending' | 'loaded' | 'failed'
}

// A key that is wanted again this soon after its eviction was still in use.
const RECENT_MS = 10_000

/** Keeps one promise for each key, so that a component can read it with `use` under Suspense. */
export function createPromiseCache<T>(
  load: (key: string) => Promise<T>,
  { size = 100 }: PromiseCacheOptions = {},
): PromiseCache<T> {
  const entries = new Map<string, Entry<T>>()
  const evictedAt = new Map<string, number>()

  function start(key: string): Entry<T> {
    const entry: Entry<T> = { promise: load(key), requested: false, status: 'pending' }
    entry.promise.then(
      (value) => {
        entry.status = 'loaded'
        // `use` reads these fields without suspending, so a finished preload shows no fallback.
        void Object.assign(entry.promise, { status: 'fulfilled', value })
      },
      // A rejected promise stays cached: React re-renders to throw it, which must not reload.
      () => (entry.status = 'failed'),
    )
    return entry
  }

  // Keys on screen would evict each other in a loop, so for those the cache grows instead.
  function makeRoomFor(key: string): void {
    for (const [evicted, time] of evictedAt) {
      if (Date.now() - time < RECENT_MS) break
      evictedAt.delete(evicted)
    }
    const [oldest] = entries
    if (evictedAt.delete(key) || !oldest) return

    const [oldestKey, entry] = oldest
    entries.delete(oldestKey)
    if (entry.status === 'pending') entries.set(oldestKey, entry)
    else evictedAt.set(oldestKey, Date.now())
  }

  function findOrLoad(key: string): Entry<T> {
    const cached = entries.get(key)
    if (!cached && entries.size >= size) makeRoomFor(key)
    const entry = cached && (cached.requested || cached.status !== 'failed') ? cached : start(key)
    // A map keeps its order, so the first key is the least recently used.
    entries.delete(key)
    entries.set(key, entry)
    return entry
  }

  const invalidate = (key: string): void => void entries.delete(key)

  function invalidateFailed(): void {
    for (const [key, { status }] of entries) if (status === 'failed') invalidate(key)
  }

  return {
    get(key) {
      const entry = findOrLoad(key)
      entry.requested = true
      return entry.promise
    },
    preload: (key) => void findOrLoad(key),
    invalidate,
    invalidateFailed,
    /* eslint-disable @typescript-eslint/no-deprecated -- the old names must keep working */
    forget: invalidate,
    forgetFailures: invalidateFailed,
    /* eslint-enable @typescript-eslint/no-deprecated */
  }
}
