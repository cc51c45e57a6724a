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
  /** How many keys to keep, 100 by default. It must exceed those on screen, or they evict each other. */
  size?: number
}

interface Entry<T> {
  promise: Promise<T>
  requested: boolean
  failed: boolean
}

/** Keeps one promise for each key, so that a component can read it with `use` under Suspense. */
export function createPromiseCache<T>(
  load: (key: string) => Promise<T>,
  { size = 100 }: PromiseCacheOptions = {},
): PromiseCache<T> {
  const entries = new Map<string, Entry<T>>()

  function start(key: string): Entry<T> {
    const entry = { promise: load(key), requested: false, failed: false }
    entry.promise.then(
      // `use` reads these fields without suspending, so a finished preload shows no fallback.
      (value) => void Object.assign(entry.promise, { status: 'fulfilled', value }),
      // A rejected promise stays cached: React re-renders to throw it, which must not reload.
      () => (entry.failed = true),
    )
    return entry
  }

  function findOrLoad(key: string): Entry<T> {
    const cached = entries.get(key)
    const entry = cached && (cached.requested || !cached.failed) ? cached : start(key)
    // A map keeps its order, so the first key is the least recently used.
    entries.delete(key)
    entries.set(key, entry)
    const [oldest] = entries.keys()
    if (entries.size > Math.max(size, 1) && oldest !== undefined) entries.delete(oldest)
    return entry
  }

  const invalidate = (key: string): void => void entries.delete(key)

  function invalidateFailed(): void {
    for (const [key, { failed }] of entries) if (failed) invalidate(key)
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
