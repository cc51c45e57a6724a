import {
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
import { titleProblem } from '../title'
import styles from './title-field.module.css'

interface TitleFieldProps extends Omit<ComponentProps<'input'>, 'onSubmit'> {
  value: string
  onValueChange: (text: string) => void
  submitLabel: string
  /** Called with a trimmed, valid title. */
  onSubmit: (title: string) => void
  onCancel?: () => void
}

/** The input for a new title or a changed one. It is no `<form>`, so a board can sit inside one. */
export function TitleField({
  value,
  onValueChange,
  submitLabel,
  onSubmit,
  onCancel,
  ...props
}: TitleFieldProps): ReactNode {
  const [rejected, setRejected] = useState<string>()
  const problem = rejected === value ? titleProblem(value.trim()) : undefined
  const problemId = useId()
  const input = useRef<HTMLInputElement>(null)
  const size = onCancel ? 'sm' : 'md'

  function submit(): void {
    const valid = !titleProblem(value.trim())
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
        dir={value ? 'auto' : undefined}
        autoComplete="off"
        enterKeyHint="done"
        aria-invalid={problem !== undefined}
        aria-describedby={problem && problemId}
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
          Cancel
        </Button>
      )}
      {problem && (
        <p id={problemId} role="alert" className={styles.problem}>
          {problem}
        </p>
      )}
    </div>
  )
}
