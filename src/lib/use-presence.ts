import {
  memo,
  useCallback,
  useLayoutEffect,
  useRef,
  useState,
  type ReactNode,
  type RefCallback,
} from 'react'
import { flushSync } from 'react-dom'

export interface Presence {
  /** Whether to render the element: it is open, or its exit animation is running. */
  present: boolean
  /** Goes on the element, after any ref that shows it. */
  ref: RefCallback<HTMLElement>
  /** Spread these on the element. One that is leaving cannot be clicked a second time. */
  props: { 'data-state': 'open' | 'closed'; inert: boolean }
}

// Asked on mounting, before the first paint. Finding out on closing would take one more render,
// in which a dialog would still hold the focus, and its content might have lost its data.
function animatesOut(element: HTMLElement): boolean {
  const { state } = element.dataset
  element.dataset.state = 'closed'
  const { animationDuration, transitionDuration } = getComputedStyle(element)
  element.dataset.state = state
  return /[1-9]/.test(animationDuration + transitionDuration)
}

const willEnd = ({ playState, effect }: Animation): boolean =>
  playState === 'running' && effect?.getComputedTiming().endTime !== Infinity

/** Keeps a closed element mounted until its CSS animation or transition has ended, if it has one. */
export function usePresence(open: boolean): Presence {
  const [animated, setAnimated] = useState<HTMLElement | null>(null)
  const asked = useRef<{ element: HTMLElement; animates: boolean }>(null)
  const ref = useCallback((element: HTMLElement | null) => {
    // Asking restarts an animation, and a caller's inline ref brings us here on every render.
    if (element && element !== asked.current?.element) {
      asked.current = { element, animates: animatesOut(element) }
    }
    setAnimated(asked.current?.animates ? element : null)
  }, [])

  useLayoutEffect(() => {
    if (open || !animated) return
    let cancelled = false
    const endings = animated.getAnimations().filter(willEnd)
    void Promise.allSettled(endings.map(({ finished }) => finished)).then(() => {
      // Before the next paint, which would show it as it was before the animation.
      if (!cancelled) flushSync(() => setAnimated(null))
    })
    return () => {
      cancelled = true
    }
  }, [open, animated])

  return {
    present: open || animated !== null,
    ref,
    props: { 'data-state': open ? 'open' : 'closed', inert: !open },
  }
}

/** Calls `render` only while `open`, so that what is leaving keeps the content that it had. */
export const WhileOpen = memo(
  function WhileOpen({ render }: { open: boolean; render: () => ReactNode }): ReactNode {
    return render()
  },
  (_, next) => !next.open,
)
