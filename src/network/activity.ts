import { deferred, pageIdle } from './timing'

/** The work that a network is waiting for. */
export interface Activity {
  /** Starts waiting for `key`. An error message calls it by this description. */
  start: (key: unknown, description: string) => void
  end: (key: unknown) => void
  pending: () => string[]
  /** Resolves when the page has gone idle with no work open, and none started meanwhile. */
  settled: () => Promise<void>
}

export function createActivity(): Activity {
  const open = new Map<unknown, string>()
  let becameIdle = deferred()
  let changes = 0

  async function idle(): Promise<number> {
    while (open.size > 0) await becameIdle.promise
    return changes
  }

  return {
    start(key, description) {
      changes++
      open.set(key, description)
    },
    end(key) {
      changes++
      open.delete(key)
      if (open.size > 0) return
      becameIdle.resolve()
      becameIdle = deferred()
    },
    pending: () => [...new Set(open.values())],
    async settled() {
      let before: number
      do {
        await pageIdle()
        before = await idle()
        await pageIdle()
      } while (before !== (await idle()))
    },
  }
}
