'use client'

import {
  useEffect,
  useImperativeHandle,
  useRef,
  useState,
  type ComponentProps,
  type CSSProperties,
  type ReactNode,
  type Ref,
} from 'react'
import { flushSync } from 'react-dom'
import { replayEarlyInput } from '../../lib/replay-early-input'
import { useControllableState } from '../../lib/use-controllable-state'
import { useFormReset } from '../../lib/use-form-reset'
import { Field, type FieldControlProps, type FieldText } from '../text-field'
import { Boxes, type TextRange } from './boxes'
import styles from './code-input.module.css'
import { parseEdit, toDigits } from './digits'

export interface CodeInputHandle {
  /** Moves the focus to the field. */
  focus: (options?: FocusOptions) => void
  /** Focuses it and selects every digit, so that typing starts again. */
  select: () => void
  /** Empties it. When it is controlled, this calls `onValueChange('')`. */
  clear: () => void
}

type NativeProps = Pick<
  ComponentProps<'input'>,
  'name' | 'form' | 'required' | 'disabled' | 'readOnly' | 'autoFocus' | 'onFocus' | 'onBlur'
>

export interface CodeInputProps extends FieldText, FieldControlProps, NativeProps {
  /** Receives `focus`, `select` and `clear`, not the element. */
  ref?: Ref<CodeInputHandle>
  /** How many digits a code has. */
  length?: number
  /** The digits so far, when the parent owns them. */
  value?: string
  /** The digits to start with, when it owns them. */
  defaultValue?: string
  /** Called with the digits after each change, always as 0 to 9. */
  onValueChange?: (code: string) => void
  /** Called when the user's edit results in a new, complete code. */
  onComplete?: (code: string) => void
}

function selectionOf({ selectionStart, selectionEnd }: HTMLInputElement): TextRange {
  return { start: selectionStart ?? 0, end: selectionEnd ?? 0 }
}

/** A field for a one-time code: one real `<input>`, drawn as a box for each digit. */
export function CodeInput({
  ref,
  label,
  hint,
  error,
  length = 6,
  value,
  defaultValue = '',
  onValueChange,
  onComplete,
  ...props
}: CodeInputProps): ReactNode {
  if (!Number.isInteger(length) || length < 1) {
    throw new Error(`CodeInput needs a whole \`length\` of 1 or more, but got ${length}.`)
  }
  const [stored, setCode] = useControllableState({ value, defaultValue, onChange: onValueChange })
  const code = toDigits(stored).slice(0, length)
  // An input method's unfinished text. Rewriting it would end the composition.
  const [draft, setDraft] = useState<string>()
  const [selection, setSelection] = useState<TextRange>({ start: length, end: length })

  // #region handle
  const input = useRef<HTMLInputElement>(null)

  // `setCode` never changes, so the handle stays one object.
  useImperativeHandle(
    ref,
    () => ({
      focus: (options) => input.current?.focus(options),
      select() {
        input.current?.focus()
        input.current?.select()
      },
      clear: () => setCode(''),
    }),
    [setCode],
  )
  // #endregion

  useFormReset(input, () => {
    setDraft(undefined)
    setCode(defaultValue)
  })

  // React's `onSelect` never fires inside a shadow root.
  useEffect(() => {
    const element = input.current
    if (!element || element.getRootNode() === element.ownerDocument) return
    const update = (): void => setSelection(selectionOf(element))
    // Browsers differ over which of the two gets the event.
    const targets = [element, element.ownerDocument]
    for (const target of targets) target.addEventListener('selectionchange', update)
    return () => {
      for (const target of targets) target.removeEventListener('selectionchange', update)
    }
  }, [])

  function commit(element: HTMLInputElement, inserted: string): void {
    const text = element.value
    const next = parseEdit({ text, caret: element.selectionEnd ?? text.length, inserted }, length)
    // If React set the cleaned value, the caret would jump to the end.
    if (text !== next.code) element.value = next.code
    element.setSelectionRange(next.caret, next.caret)

    // Rendered first, so that `onComplete` can submit the form or call the handle.
    flushSync(() => {
      setDraft(undefined)
      setSelection({ start: next.caret, end: next.caret })
      setCode(next.code)
    })
    if (next.code !== code && next.code.length === length) onComplete?.(next.code)
  }

  const style: CSSProperties & { '--length': number } = { '--length': length }

  return (
    <Field label={label} hint={hint} error={error} control={props}>
      {(control) => (
        <div ref={replayEarlyInput} className={styles.frame} style={style}>
          {/* No maxLength: it would cut a pasted "493 817" short. */}
          <input
            {...props}
            {...control}
            ref={input}
            className={styles.input}
            dir="ltr"
            inputMode="numeric"
            autoComplete="one-time-code"
            spellCheck={false}
            pattern={`[0-9]{${length}}`}
            value={draft ?? code}
            onChange={({ currentTarget, nativeEvent }) => {
              // Autofill sends a plain `Event`, which has neither.
              const { isComposing, data }: Partial<InputEvent> = nativeEvent
              if (isComposing) setDraft(currentTarget.value)
              else commit(currentTarget, data ?? '')
            }}
            onCompositionEnd={({ currentTarget, data }) => commit(currentTarget, data)}
            onSelect={({ currentTarget }) => setSelection(selectionOf(currentTarget))}
          />
          <Boxes code={toDigits(draft ?? code)} length={length} selection={selection} />
        </div>
      )}
    </Field>
  )
}
