import { useEffect, useState, type RefObject } from 'react'
import { flushSync } from 'react-dom'
import { activeElementOf } from '../../lib/dom'
import { reveal } from '../../lib/reveal'
import { useEffectEvent } from '../../lib/use-effect-event'

const INVALID = '[aria-invalid="true"]:not(:disabled)'

interface Options {
  formRef: RefObject<HTMLFormElement | null>
  /** Each increase moves the focus. */
  focusRequests: number
  errors: Partial<Record<string, string>>
  /** Called with the fields whose errors could not be brought on screen. */
  onUnseen: (names: string[]) => void
}

function invalidFields(form: HTMLFormElement): HTMLElement[] {
  // `elements` adds those that lie outside, and name the form in their `form` attribute.
  const fields = [...form.querySelectorAll(INVALID), ...form.elements]
  return fields.filter((field): field is HTMLElement => field.matches(INVALID))
}

function tryFocus(field: HTMLElement): boolean {
  field.focus()
  return activeElementOf(field) === field
}

function revealAndFocus(field: HTMLElement): boolean {
  reveal(field)
  return tryFocus(field)
}

/** Focuses the first invalid field, even a hidden one. Returns whether lazy panels should mount. */
export function useShowErrors({ formRef, focusRequests, errors, onUnseen }: Options): boolean {
  const [mountPanels, setMountPanels] = useState(false)

  function search(form: HTMLFormElement): void {
    if (invalidFields(form).some(revealAndFocus)) return
    flushSync(() => setMountPanels(true))
    const found = invalidFields(form).some(revealAndFocus)
    setMountPanels(false)
    if (found) return
    const shown = form.innerText || form.textContent
    onUnseen(Object.keys(errors).filter((name) => !shown.includes(errors[name] ?? '')))
  }

  const showErrors = useEffectEvent(() => {
    const form = formRef.current
    if (!form) return
    const [first] = invalidFields(form)
    if (first ? tryFocus(first) : Object.keys(errors).length === 0) return
    // An effect cannot use `flushSync`.
    queueMicrotask(() => search(form))
  })

  // After the render, so that the field already has its error when a screen reader gets there.
  useEffect(() => {
    if (focusRequests > 0) showErrors()
  }, [focusRequests])

  return mountPanels
}
