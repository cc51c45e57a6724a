import { useLayoutEffect, useRef, type KeyboardEvent, type RefObject } from 'react'
import { tabStops, trailFrom, type FocusTrail } from '../../lib/focus-trail'

/** Remembers where focus last was. A menu item has often unmounted by the time its dialog opens. */
export function useLastFocus(enabled: boolean): RefObject<FocusTrail> {
  const trail = useRef<FocusTrail>([])
  useLayoutEffect(() => {
    if (!enabled) return
    const remember = (): void => {
      trail.current = trailFrom(document.activeElement)
    }
    remember()
    document.addEventListener('focusin', remember, true)
    return () => document.removeEventListener('focusin', remember, true)
  }, [enabled])
  return trail
}

/** Focuses the first control, unless the content has chosen another with `autoFocus`. */
export function focusContent(dialog: HTMLDialogElement): void {
  if (document.activeElement !== dialog && dialog.contains(document.activeElement)) return
  const [first] = tabStops(dialog)
  // Focusing a control under a long text would scroll past the text.
  const inView = first && first.getBoundingClientRect().top < dialog.getBoundingClientRect().bottom
  const target = inView ? first : dialog.querySelector('h2')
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
