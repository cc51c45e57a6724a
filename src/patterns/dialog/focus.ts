import { useLayoutEffect, useRef, type KeyboardEvent, type RefObject } from 'react'
import { activeElementOf } from '../../lib/dom'
import { deepActiveElement, tabStops, trailFrom, type FocusTrail } from '../../lib/focus-trail'

/** Remembers where focus last was. A menu item has often unmounted by the time its dialog opens. */
export function useLastFocus(enabled: boolean): RefObject<FocusTrail> {
  const trail = useRef<FocusTrail>([])
  useLayoutEffect(() => {
    if (!enabled) return
    const controller = new AbortController()
    function remember(): void {
      const focused = deepActiveElement(document)
      trail.current = trailFrom(focused)
      // A move within a shadow root or an iframe never reaches the document.
      for (const root of [document, focused?.getRootNode()]) {
        root?.addEventListener('focusin', remember, { capture: true, signal: controller.signal })
      }
    }
    remember()
    return () => controller.abort()
  }, [enabled])
  return trail
}

/** Focuses the first control, unless the content has chosen another with `autoFocus`. */
export function focusContent(dialog: HTMLDialogElement): void {
  const focused = activeElementOf(dialog)
  if (focused !== dialog && dialog.contains(focused)) return
  // An iframe would keep the keys to itself, Escape included.
  const stops = tabStops(dialog).filter((stop) => stop.localName !== 'iframe')
  const first = stops.find((stop) => stop.autofocus) ?? stops[0]
  // Focusing a control under a long text would scroll past the text.
  const inView = first && first.getBoundingClientRect().top < dialog.getBoundingClientRect().bottom
  const target = inView || first?.autofocus ? first : dialog.querySelector('h2')
  target?.focus()
}

/** Moves focus from the guard to the last control if it came from inside, else to the first. */
export function redirectGuardFocus(dialog: HTMLElement, from: Element | null): void {
  tabStops(dialog)
    .at(dialog.contains(from) ? -1 : 0)
    ?.focus()
}

/** Wraps Tab from the last control to the first. By default it would go to the address bar. */
export function wrapTab(event: KeyboardEvent<HTMLDialogElement>): void {
  const stops = tabStops(event.currentTarget)
  const edge = event.shiftKey ? event.currentTarget : stops.at(-1)
  if (event.target !== edge) return
  event.preventDefault()
  stops.at(event.shiftKey ? -1 : 0)?.focus()
}
