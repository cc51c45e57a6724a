export interface PromiseCache<T> {
  /** The same promise for the same key, as `use` needs. */
  get: (key: string) => Promise<T>
  /** Starts early. If that fails before anyone has asked, it is forgotten. */
  preload: (key: string) => void
  /** Makes the next `get` load again. */
  invalidate: (key: string) => void
  /** The same for every failure. Call it when an error boundary resets. */
  invalidateFailed: () => void
  /** @deprecated Use `invalidate`. */
  forget: (key: string) => void
  /** @deprecated Use `invalidateFailed`. */
  forgetFailures: () => void
}

export interface PromiseCacheOptions {
  /** The default is 100. It must exceed the keys on screen at once, or they push each other out. */
  size?: number
}

interface Entry<T> {
  promise: Promise<T>
  wanted: boolean
  failed: boolean
}

export function createPromiseCache<T>(
  load: (key: string) => Promise<T>,
  { size = 100 }: PromiseCacheOptions = {},
): PromiseCache<T> {
  const entries = new Map<string, Entry<T>>()

  function start(key: string): Entry<T> {
    const entry = { promise: load(key), wanted: false, failed: false }
    entry.promise.then(
      // With these, `use` reads it at once. Otherwise even a finished preload shows the fallback.
      (value) => void Object.assign(entry.promise, { status: 'fulfilled', value }),
      // A failure stays, because React renders again to throw it. That must not load again.
      () => (entry.failed = true),
    )
    return entry
  }

  function touch(key: string): Entry<T> {
    const known = entries.get(key)
    const entry = known && (known.wanted || !known.failed) ? known : start(key)
    // A map keeps its order, so the first key is the one that was used longest ago.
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
      const entry = touch(key)
      entry.wanted = true
      return entry.promise
    },
    preload: (key) => void touch(key),
    invalidate,
    invalidateFailed,
    forget: invalidate,
    forgetFailures: invalidateFailed,
  }
}
