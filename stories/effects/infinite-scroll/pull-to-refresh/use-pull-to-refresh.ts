import { useEffect, useEffectEvent, useState } from 'react'

const THRESHOLD_PX = 80
// A shorter move has no direction yet.
const JITTER_PX = 4

/** Whether a downward swipe here has nothing to scroll. It looks as far up as a scroll would chain. */
function isAtTop(element: Element | null): boolean {
  if (!element) return true
  if (element.scrollTop > 0) return false
  return getComputedStyle(element).overscrollBehaviorY !== 'auto' || isAtTop(element.parentElement)
}

/** Returns how far the user has pulled, from 0 to 1. Letting go at 1 calls `onRefresh`. */
export function usePullToRefresh(
  area: HTMLElement | null,
  { disabled, onRefresh }: { disabled: boolean; onRefresh: () => void },
): number {
  const [progress, setProgress] = useState(0)
  const refresh = useEffectEvent(onRefresh)

  useEffect(() => {
    if (disabled || !area) return
    let start: Touch | undefined
    let pulled = 0
    let gesture: AbortController | undefined

    function reset(): void {
      gesture?.abort()
      start = undefined
      pulled = 0
      setProgress(0)
    }

    function onStart({ touches, target }: TouchEvent): void {
      reset()
      // A second finger ends the pull.
      if (touches.length > 1 || !(target instanceof Element) || !isAtTop(target)) return
      start = touches[0]
      gesture = new AbortController()
      // On the target, which still gets them if it unmounts during the pull.
      target.addEventListener('touchend', onEnd, { signal: gesture.signal })
      target.addEventListener('touchcancel', reset, { signal: gesture.signal })
    }

    function onMove(event: TouchEvent): void {
      const touch = event.touches[0]
      if (!start || !touch) return
      const across = Math.abs(touch.clientX - start.clientX)
      const down = touch.clientY - start.clientY
      if (pulled === 0 && Math.hypot(across, down) < JITTER_PX) return
      // Upwards or sideways, the gesture is the browser's.
      if (down <= across) {
        reset()
        return
      }
      if (event.cancelable) event.preventDefault()
      pulled = down
      setProgress(Math.min(pulled / THRESHOLD_PX, 1))
    }

    function onEnd(): void {
      if (pulled >= THRESHOLD_PX) refresh()
      reset()
    }

    const listeners = new AbortController()
    const { signal } = listeners
    area.addEventListener('touchstart', onStart, { signal, passive: true })
    // React's onTouchMove is passive, so it could not prevent the scroll.
    area.addEventListener('touchmove', onMove, { signal, passive: false })
    return () => {
      listeners.abort()
      reset()
    }
  }, [area, disabled])

  return progress
}
