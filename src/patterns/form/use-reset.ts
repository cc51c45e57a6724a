import type { RefObject } from 'react'
import { useFormReset } from '../../lib/use-form-reset'
import type { Action } from './reducer'

/**
 * A reset puts selects and checkboxes back to the defaults in their HTML, which React does not
 * keep up to date. Without this they would show one value while the form holds another.
 */
function setDefaults(form: HTMLFormElement, values: object): void {
  const byName = new Map<string, unknown>(Object.entries(values))
  const fields = form.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    'select, input[type="checkbox"], input[type="radio"]',
  )
  for (const field of fields) {
    if (!byName.has(field.name)) continue
    const value = byName.get(field.name)
    const chosen = [value].flat().map(String)
    if ('options' in field) {
      for (const option of field.options) option.defaultSelected = chosen.includes(option.value)
    } else {
      field.defaultChecked =
        (field.type === 'checkbox' && value === true) || chosen.includes(field.value)
    }
  }
}

/** A field with no name is there for React's state alone, so what React shows in it must stay. */
function keepUnnamed(form: HTMLFormElement): void {
  for (const box of form.querySelectorAll<HTMLInputElement>('input:not([name])')) {
    if (box.defaultChecked !== box.checked) box.defaultChecked = box.checked
  }
  for (const option of form.querySelectorAll<HTMLOptionElement>('select:not([name]) option')) {
    option.defaultSelected = option.selected
  }
}

/** Resets the values whenever the `<form>` is reset. Returns a function that resets both. */
export function useReset<V extends object>(
  formRef: RefObject<HTMLFormElement | null>,
  defaultValues: V,
  dispatch: (action: Action<V>) => void,
): () => void {
  useFormReset(formRef, () => {
    const form = formRef.current
    if (!form) return
    setDefaults(form, defaultValues)
    dispatch({ type: 'reset', values: defaultValues })
    // After a click on a reset button, React renders first, and the browser resets the fields last.
    queueMicrotask(() => keepUnnamed(form))
  })

  return () => {
    dispatch({ type: 'reset', values: defaultValues })
    // For fields with state of their own. A field named "reset" would hide `form.reset`.
    if (formRef.current) HTMLFormElement.prototype.reset.call(formRef.current)
  }
}
