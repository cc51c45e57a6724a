'use client'

import { useCallback, useEffect, useRef } from 'react'
import { wait } from '../../lib/retry'

/** A stable function that waits for the interval plus `extraMs`. A new interval applies mid-wait. */
export function useWaitForInterval(
  intervalMs: number,
): (extraMs: number, signal: AbortSignal) => Promise<void> {
  // Without a minimum, 0 or NaN would flood the server.
  const ms = intervalMs > 0 ? Math.max(intervalMs, 100) : 1000
  const interval = useRef(ms)
  const interrupt = useRef<AbortController>(undefined)

  useEffect(() => {
    interval.current = ms
    interrupt.current?.abort()
  }, [ms])

  return useCallback(async (extraMs, signal) => {
    const since = Date.now()
    do {
      interrupt.current = new AbortController()
      const waitedMs = Math.max(Date.now() - since, 0)
      const either = AbortSignal.any([signal, interrupt.current.signal])
      await wait(interval.current + extraMs - waitedMs, either)
    } while (interrupt.current.signal.aborted && !signal.aborted)
  }, [])
}
