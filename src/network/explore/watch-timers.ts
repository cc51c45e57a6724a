import type { Activity } from '../activity'
import { callCount } from '../call'
import { timersAreFake } from '../timing'

type Timer = ReturnType<typeof setTimeout>
type StartTimer = (callback: () => void, ms?: number) => Timer
type ClearTimer = (timer: Timer | undefined) => void

export interface TimerWatch {
  /** Whether the timers that are watched are fake. */
  fake: boolean
  /** The delay of the shortest timer that has yet to fire. */
  shortest: () => number | undefined
  /** The same among those that are too long to wait for. */
  skipped: () => number | undefined
  stop: () => void
}

/**
 * Makes `activity` wait for each timer of up to `maxMs`, which may be about to send a request. An
 * interval is waited for until one of its periods passes with no request. Longer timers are only
 * noted, up to `noteMs`: a retry may explain a failure, and a cache's expiry does not.
 */
export function watchTimers(activity: Activity, maxMs: number, noteMs: number): TimerWatch {
  const original = { setTimeout, clearTimeout, setInterval, clearInterval }
  const waiting = new Map<unknown, { ms: number; cancel: () => void }>()
  let stopped = false

  function forget(timer: unknown): void {
    const entry = waiting.get(timer)
    if (!entry) return
    entry.cancel()
    waiting.delete(timer)
    if (entry.ms <= maxMs) activity.end(entry)
  }

  function shortestOf(matches: (ms: number) => boolean): number | undefined {
    const delays = [...waiting.values()].map(({ ms }) => ms).filter(matches)
    return delays.length > 0 ? Math.min(...delays) : undefined
  }

  // Proxies, so that the marks by which libraries recognise fake timers stay visible.
  const watchStart = (start: StartTimer, clear: ClearTimer, repeats: boolean): StartTimer =>
    new Proxy(start, {
      apply(_, __, args: Parameters<StartTimer>) {
        const timer = start(...args)
        const ms = Number(args[1]) || 0
        if (stopped || (ms > maxMs && (repeats || ms > noteMs))) return timer
        let calls = callCount()
        // A second timer fires just after the first, even if that is cancelled behind our back.
        const companion = start(() => {
          if (!repeats || calls === callCount()) forget(timer)
          calls = callCount()
        }, ms)
        const entry = { ms, cancel: () => clear(companion) }
        waiting.set(timer, entry)
        if (ms <= maxMs) activity.start(entry, `${repeats ? 'an interval' : 'a timer'} of ${ms} ms`)
        return timer
      },
    })

  const watchClear = (clear: ClearTimer): ClearTimer =>
    new Proxy(clear, {
      apply(_, __, [timer]: Parameters<ClearTimer>) {
        clear(timer)
        forget(timer)
      },
    })

  const watched = {
    setTimeout: watchStart(setTimeout, clearTimeout, false),
    setInterval: watchStart(setInterval, clearInterval, true),
    clearTimeout: watchClear(clearTimeout),
    clearInterval: watchClear(clearInterval),
  }
  Object.assign(globalThis, watched)

  return {
    fake: timersAreFake(),
    shortest: () => shortestOf((ms) => ms <= maxMs),
    skipped: () => shortestOf((ms) => ms > maxMs),
    stop() {
      stopped = true
      for (const timer of waiting.keys()) forget(timer)
      // The test may have put fake timers on top, or taken them away.
      if (globalThis.setTimeout === watched.setTimeout) Object.assign(globalThis, original)
    },
  }
}
