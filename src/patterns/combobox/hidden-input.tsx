import { useEffect, useRef, type ReactNode, type RefObject } from 'react'

interface HiddenInputProps {
  name: string
  /** The picked item's key, if there is one. */
  value: string | number | undefined
  /** The visible input, whose `form`, `disabled` and `required` apply. */
  inputRef: RefObject<HTMLInputElement | null>
}

/** Submits the picked item's key, as a `<select>` does. */
export function HiddenInput({ name, value, inputRef }: HiddenInputProps): ReactNode {
  const ref = useRef<HTMLInputElement>(null)

  // After every render, because the input's props pass through a getter and not through here.
  useEffect(() => {
    const [input, hidden] = [inputRef.current, ref.current]
    if (!input || !hidden) return
    hidden.toggleAttribute('disabled', input.disabled)
    const form = input.getAttribute('form')
    if (form === null) hidden.removeAttribute('form')
    else hidden.setAttribute('form', form)

    if (!input.required || value !== undefined) return
    // Text alone does not satisfy `required`. The browser has the words, in the user's language.
    const select = Object.assign(document.createElement('select'), { required: true })
    input.setCustomValidity(select.validationMessage)
    return () => input.setCustomValidity('')
  })

  return <input ref={ref} type="hidden" name={name} value={value ?? ''} />
}
