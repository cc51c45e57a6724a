'use client'

import { useEffect, useRef } from 'react'
import { LONGEST_TIMER_MS } from '../../lib/longest-timer'
import { useEffectEvent } from '../../lib/use-effect-event'
import { usePageVisible } from '../browser-state'

interface CountdownProps {
  durationMs: number
  paused: boolean
  onEnd: () => void
}

/** Calls `onEnd` after `durationMs`, not counting time spent paused or in a hidden tab. */
export function Countdown({ durationMs, paused, onEnd }: CountdownProps): null {
  const hidden = !usePageVisible()
  const elapsed = useRef(0)
  const end = useEffectEvent(onEnd)

  useEffect(() => {
    if (paused || hidden || durationMs > LONGEST_TIMER_MS || Number.isNaN(durationMs)) return
    const startedAt = Date.now()
    const timer = setTimeout(() => end(), durationMs - elapsed.current)
    return () => {
      clearTimeout(timer)
      elapsed.current += Date.now() - startedAt
    }
  }, [durationMs, paused, hidden])

  return null
}
