import { useEffect, useState } from 'react'
import { isVisible } from './dom'
import { useEffectEvent } from './use-effect-event'

const isUsable = (anchor: Element): boolean =>
  isVisible(anchor) && !anchor.matches(':disabled, [inert], [inert] *')

/** Calls `onLost` when a popup's anchor is scrolled out of view, hidden, disabled or removed. */
export function useAnchorLost(anchor: Element | null, enabled: boolean, onLost: () => void): void {
  // An anchor that unmounts clears its ref, but has still to be watched going.
  const [watched, setWatched] = useState(anchor)
  if (anchor && anchor !== watched) setWatched(anchor)
  const lose = useEffectEvent(onLost)

  // Only a change counts: a menu may start open below the fold, or a tooltip on a disabled button.
  useEffect(() => {
    // jsdom has no observer.
    if (!watched || !enabled || typeof IntersectionObserver === 'undefined') return
    let inView = false
    let usable = isUsable(watched)

    const intersections = new IntersectionObserver(
      (entries) => {
        for (const { isIntersecting } of entries) {
          if (inView && !isIntersecting) lose()
          inView = isIntersecting
        }
      },
      { root: watched.ownerDocument },
    )
    const mutations = new MutationObserver(() => {
      const wasUsable = usable
      usable = isUsable(watched)
      if (wasUsable && !usable) lose()
    })
    intersections.observe(watched)
    mutations.observe(watched.getRootNode(), { subtree: true, childList: true, attributes: true })
    return () => {
      intersections.disconnect()
      mutations.disconnect()
    }
  }, [watched, enabled])
}
