import {
  use,
  useId,
  useRef,
  useState,
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
} from 'react'
import { isComposing } from '../../lib/is-composing'
import { Button } from '../../ui/button'
import { Input } from '../../ui/input'
import { validateTitle } from '../title'
import { LabelsContext } from './labels'
import styles from './title-field.module.css'

interface TitleFieldProps extends Omit<ComponentProps<'input'>, 'onSubmit'> {
  value: string
  onValueChange: (text: string) => void
  submitLabel: string
  /** Called with a trimmed, valid title. */
  onSubmit: (title: string) => void
  onCancel?: () => void
}

/**
 * The input for a new or edited title. It is not a `<form>`, so a board can be placed inside one.
 */
export function TitleField({
  value,
  onValueChange,
  submitLabel,
  onSubmit,
  onCancel,
  ...props
}: TitleFieldProps): ReactNode {
  const labels = use(LabelsContext)
  const [rejected, setRejected] = useState<string>()
  const error = rejected === value ? validateTitle(value.trim(), labels) : undefined
  const errorId = useId()
  const input = useRef<HTMLInputElement>(null)
  const size = onCancel ? 'sm' : 'md'

  function submit(): void {
    const valid = !validateTitle(value.trim())
    setRejected(valid ? undefined : value)
    if (valid) onSubmit(value.trim())
    else input.current?.focus()
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (isComposing(event)) return
    const isEnter = event.key === 'Enter' && event.target === input.current
    const action = isEnter ? submit : event.key === 'Escape' ? onCancel : undefined
    if (!action) return
    event.preventDefault()
    action()
  }

  return (
    <div className={styles.field} data-size={size} onKeyDown={onKeyDown}>
      <Input
        ref={input}
        form=""
        dir={value ? 'auto' : undefined}
        autoComplete="off"
        enterKeyHint="done"
        aria-invalid={error !== undefined}
        aria-describedby={error && errorId}
        value={value}
        onChange={(event) => {
          setRejected(undefined)
          onValueChange(event.target.value)
        }}
        {...props}
      />
      <Button variant="primary" size={size} onClick={submit}>
        {submitLabel}
      </Button>
      {onCancel && (
        <Button variant="ghost" size={size} onClick={onCancel}>
          {labels.cancel}
        </Button>
      )}
      {error && (
        <p id={errorId} role="alert" className={styles.error}>
          {error}
        </p>
      )}
    </div>
  )
}
