import { useEffect, useRef, type SyntheticEvent } from 'react'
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
  const lastInside = useRef<{ event: Event; inPortal: boolean }>(null)
  const onOutside = useEffectEvent(dismiss)
  useAnchorLost(button, open, dismiss)

  useEffect(() => {
    if (!open || !list) return
    const controller = new AbortController()
    const { signal } = controller
    const markButton = (event: Event): void => {
      lastInside.current = { event, inPortal: false }
    }
    const decide = (event: Event): void => {
      if (event !== lastInside.current?.event) onOutside()
    }
    // At the target, React's capture handlers have run, and nothing has stopped the bubbling yet.
    const decideAtTarget = (event: Event): void =>
      event.composedPath()[0]?.addEventListener(event.type, decide, { once: true, signal })

    for (const type of ['pointerdown', 'focusin']) {
      button?.addEventListener(type, markButton, { capture: true, signal })
      // These differ for a menu in an iframe or a shadow root.
      for (const root of [document, list.ownerDocument, list.getRootNode()]) {
        root.addEventListener(type, decideAtTarget, { capture: true, signal })
      }
    }
    // The only sign of a click in another frame. A dialog inside the list must outlast it.
    const onWindowBlur = (): void => {
      if (!lastInside.current?.inPortal) onOutside()
    }
    list.ownerDocument.defaultView?.addEventListener('blur', onWindowBlur, { signal })
    return () => controller.abort()
  }, [open, button, list])

  return (event) => {
    lastInside.current = { event: event.nativeEvent, inPortal: isFromPortal(event) }
  }
}
