import { pageIdle } from '../network/timing'

/**
 * How long a test waits for the page before it gives up. A timer of exactly this length stays on
 * real time, so that `findBy` and `waitFor` can still fail while the clock is stopped.
 */
export const WAIT_LIMIT_MS = 9_876

// Shorter timers are how libraries yield to the browser, not waits that a person would notice.
const SHORTEST_HELD_MS = 100

type Timers = Pick<
  Window,
  'setTimeout' | 'clearTimeout' | 'requestAnimationFrame' | 'cancelAnimationFrame'
>

const real: Timers = {
  setTimeout: globalThis.setTimeout.bind(globalThis),
  clearTimeout: globalThis.clearTimeout.bind(globalThis),
  requestAnimationFrame: globalThis.requestAnimationFrame.bind(globalThis),
  cancelAnimationFrame: globalThis.cancelAnimationFrame.bind(globalThis),
}
const realNow = Date.now

export interface Clock {
  /**
   * Advances time, fires the timers that are due, in order, and lets the page react to each. If a
   * timer starts a request, pass `network.settled` as `between`, or its timeout may fire too.
   */
  advance: (ms: number, between?: () => Promise<void>) => Promise<void>
  /** How many timers are waiting. */
  pending: () => number
}

/**
 * Stops time for `setTimeout` and `Date.now` while `run` lasts, so that a test of a debounce or a
 * timeout neither sleeps nor races. Timers that are left over then finish on real time.
 */
export async function withClock<T>(run: (clock: Clock) => Promise<T>): Promise<T> {
  const held = new Map<number, { due: number; fire: () => void }>()
  let now = realNow()
  let resumedAt: number | undefined

  function setTimer(callback: (...args: unknown[]) => void, ms = 0, ...args: unknown[]): number {
    if (resumedAt !== undefined || ms < SHORTEST_HELD_MS || ms === WAIT_LIMIT_MS) {
      return real.setTimeout(callback, ms, ...args)
    }
    const due = now + ms
    const fire = (): void => {
      clearTimer(id)
      callback(...args)
    }
    // The id is a real interval's, so the browser's own clearTimeout can cancel it afterwards.
    const id = window.setInterval(() => {
      if (resumedAt !== undefined && now + realNow() - resumedAt >= due) fire()
    }, SHORTEST_HELD_MS)
    held.set(id, { due, fire })
    return id
  }

  function clearTimer(id: number): void {
    held.delete(id)
    real.clearTimeout(id)
  }

  async function advance(ms: number, between = pageIdle): Promise<void> {
    const end = now + ms
    for (;;) {
      await between()
      const [next] = [...held.values()].sort((a, b) => a.due - b.due)
      if (!next || next.due > end) break
      now = next.due
      next.fire()
    }
    now = end
  }

  Object.assign(window, {
    setTimeout: setTimer,
    clearTimeout: clearTimer,
    // Animation frames fire at once, so that `settled` covers a store that notifies on the next
    // frame.
    requestAnimationFrame: (callback: FrameRequestCallback) =>
      real.setTimeout(() => callback(performance.now()), 0),
    cancelAnimationFrame: real.clearTimeout,
  })
  Date.now = () => now
  try {
    return await run({ advance, pending: () => held.size })
  } finally {
    Object.assign(window, real)
    Date.now = realNow
    resumedAt = realNow()
  }
}
