import { useEffect, useRef, useState, type SyntheticEvent } from 'react'
import { isFromPortal } from '../../lib/dom'
import { useAnchorLost } from '../../lib/use-anchor-lost'
import { useEffectEvent } from '../../lib/use-effect-event'
import type { MenuState } from './context'

/**
 * Closes the menu on a press or focus outside it, or when its button has gone. The list reports
 * its own events to the returned function, because only React knows which portals belong to it.
 */
export function useDismiss({
  open,
  button,
  list,
  dismiss,
}: MenuState): (event: SyntheticEvent) => void {
  // The events that came from inside, or have already closed the menu.
  const [settled] = useState(() => new WeakSet<Event>())
  const inPortal = useRef(false)
  const onOutside = useEffectEvent(dismiss)
  useAnchorLost(button, open, dismiss)

  useEffect(() => {
    if (!open || !list) return
    const controller = new AbortController()
    const { signal } = controller
    function watch(event: Event): void {
      const path = event.composedPath()
      // React hears nothing while it commits, which is when a closing dialog gives the focus back.
      if (path.some((node) => node === list || node === button)) {
        settled.add(event)
        inPortal.current = false
        return
      }
      const decide = (): void => {
        if (!settled.has(event) && !signal.aborted) onOutside()
        settled.add(event)
      }
      // At the target, React's capture handlers have run, and nothing has stopped the bubbling yet.
      path[0]?.addEventListener(event.type, decide, { once: true, signal })
      // One of them may stop the event on its way there.
      setTimeout(decide)
    }

    for (const type of ['pointerdown', 'focusin']) {
      // These differ for a menu in an iframe or a shadow root.
      for (const root of [document, list.ownerDocument, list.getRootNode()]) {
        root.addEventListener(type, watch, { capture: true, signal })
      }
    }
    // The only sign of a click in another frame. A dialog inside the list must outlast it.
    const onWindowBlur = (): void => {
      if (!inPortal.current) onOutside()
    }
    list.ownerDocument.defaultView?.addEventListener('blur', onWindowBlur, { signal })
    return () => controller.abort()
  }, [open, button, list, settled])

  return (event) => {
    settled.add(event.nativeEvent)
    inPortal.current = isFromPortal(event)
  }
}
