import { useId, type AriaAttributes, type ReactNode } from 'react'
import { Label } from '../../ui/input'
import styles from './field.module.css'

export interface FieldText {
  /** Names the field. */
  label: ReactNode
  /** Help that shows under the label, and is read out with the field. */
  hint?: ReactNode
  /** The error message. It marks the field as invalid, and is announced. */
  error?: ReactNode
}

/** The attributes that link a control to its label, hint and error. */
export interface FieldControlProps extends Pick<
  AriaAttributes,
  'aria-describedby' | 'aria-invalid'
> {
  /** The id of the control. One is made if there is none. */
  id?: string
}

export interface FieldProps extends FieldText {
  /** The caller's props for the control, whose own `id` and ARIA attributes are kept. */
  control?: FieldControlProps
  /** Renders the control, with these props spread last. */
  children: (props: FieldControlProps) => ReactNode
}

/** A label, a hint and an error around any control. */
export function Field({ label, hint, error, control = {}, children }: FieldProps): ReactNode {
  const ownId = useId()
  const id = control.id ?? ownId
  const hintId = `${ownId}-hint`
  const errorId = `${ownId}-error`
  const describedBy = [error && errorId, hint && hintId, control['aria-describedby']]

  return (
    <div className={styles.field}>
      <Label htmlFor={id}>{label}</Label>
      {hint && (
        <div id={hintId} className={styles.hint}>
          {hint}
        </div>
      )}
      {children({
        id,
        'aria-describedby': describedBy.filter(Boolean).join(' ') || undefined,
        'aria-invalid': error ? true : control['aria-invalid'],
      })}
      {/* Always rendered: a live region is announced when it changes, not when it mounts. */}
      <div id={errorId} aria-live="polite" className={styles.error}>
        {error}
      </div>
    </div>
  )
}
