import { createContext, useEffect, type RefObject } from 'react'
import { flushSync } from 'react-dom'
import { isElement } from './dom'
import { useEffectEvent } from './use-effect-event'

/** True for a moment while a form looks for an invalid field, so that lazy panels mount theirs. */
export const MountPanelsContext = createContext(false)

/** Opens each `<details>`, tab panel and accordion panel around `field`. Not for use in an effect. */
export function reveal(field: Element): void {
  for (let node: Element | null = field; node; node = node.parentElement) {
    if (node.matches('details > :not(summary)')) node.parentElement?.toggleAttribute('open', true)
  }
  // The event with which find-in-page asks hidden content to show itself.
  flushSync(() => field.dispatchEvent(new Event('beforematch', { bubbles: true })))
}

/** The browser reports only a form's first invalid field, and only if it can focus it. */
function revealFirstInvalid({ target }: Event): void {
  // `checkValidity()` fires the event too, but only a submit marks untouched fields like this.
  if (!isElement(target) || !target.matches(':user-invalid')) return
  const { form }: Element & { form?: HTMLFormElement | null } = target
  const first = [...(form?.elements ?? [])].find((field) => field.matches(':invalid:not(fieldset)'))
  if (first === target) reveal(target)
}

/** Calls `open` when a field inside the panel has to be seen. */
export function useReveal(ref: RefObject<HTMLElement | null>, open: () => void): void {
  const handleReveal = useEffectEvent(open)
  useEffect(() => {
    const panel = ref.current
    const listener = (): void => handleReveal()
    panel?.addEventListener('beforematch', listener)
    panel?.addEventListener('invalid', revealFirstInvalid, true)
    return () => {
      panel?.removeEventListener('beforematch', listener)
      panel?.removeEventListener('invalid', revealFirstInvalid, true)
    }
  }, [ref])
}
