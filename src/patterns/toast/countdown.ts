'use client'

import { useEffect, useEffectEvent, useRef, useSyncExternalStore } from 'react'

/** `setTimeout` fires at once when given more than this, `Infinity` included. */
const LONGEST_TIMER_MS = 2 ** 31 - 1

function subscribeToVisibility(onChange: () => void): () => void {
  document.addEventListener('visibilitychange', onChange)
  return () => document.removeEventListener('visibilitychange', onChange)
}

interface CountdownProps {
  durationMs: number
  paused: boolean
  onEnd: () => void
}

/** Calls `onEnd` after `durationMs`, not counting time spent paused or in a hidden tab. */
export function Countdown({ durationMs, paused, onEnd }: CountdownProps): null {
  const hidden = useSyncExternalStore(subscribeToVisibility, () => document.hidden)
  const elapsed = useRef(0)
  const end = useEffectEvent(onEnd)

  useEffect(() => {
    if (paused || hidden || durationMs > LONGEST_TIMER_MS) return
    const startedAt = Date.now()
    const timer = setTimeout(() => end(), durationMs - elapsed.current)
    return () => {
      clearTimeout(timer)
      elapsed.current += Date.now() - startedAt
    }
  }, [durationMs, paused, hidden])

  return null
}
