import { useEffect, type RefObject } from 'react'
import { activeElementOf } from '../../lib/dom'
import { useEffectEvent } from '../../lib/use-effect-event'

/** Whether `part` is laid out with the input, and neither fixed nor in a portal. */
function scrollsWith(input: Element, part: Element | null): boolean {
  if (!part) return false
  if (part.contains(input)) return part.matches('[data-combobox], [data-combobox] *')
  return getComputedStyle(part).position !== 'fixed' && scrollsWith(input, part.parentElement)
}

/** Closes the list when its input is disabled, removed, hidden or scrolled away, with no blur. */
export function useDismiss(
  inputRef: RefObject<HTMLInputElement | null>,
  listRef: RefObject<HTMLElement | null>,
  open: boolean,
  close: () => void,
): void {
  const dismiss = useEffectEvent(close)

  useEffect(() => {
    const input = inputRef.current
    if (open && (!input || input.matches(':disabled, [readonly]'))) dismiss()
  })

  useEffect(() => {
    const input = inputRef.current
    // A list that starts open may be anywhere on the page, and jsdom has no observer.
    if (!open || !input || activeElementOf(input) !== input) return
    if (typeof IntersectionObserver === 'undefined') return
    const list = listRef.current
    // The user may scroll past the input to read a list that lies under it.
    const parts = list && scrollsWith(input, list) ? [input, list] : [input]
    const inView = new Set<Element>()
    const observer = new IntersectionObserver((entries) => {
      const wasInView = inView.size > 0
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting) inView.add(target)
        else inView.delete(target)
      }
      if (wasInView && inView.size === 0) dismiss()
    })
    for (const part of parts) observer.observe(part)
    return () => observer.disconnect()
  }, [inputRef, listRef, open])
}
