import { forwardRef } from 'react'
import { Field, type TextFieldProps } from 'react-pattern-catalog/patterns/text-field'
import { Input } from '#src/ui/input'

/** `TextField` as it was written before React 19, when `ref` was not a prop. */
export const ForwardRefTextField = forwardRef<HTMLInputElement, Omit<TextFieldProps, 'ref'>>(
  // A named function, so that DevTools and warnings can name the component.
  function ForwardRefTextField({ label, hint, error, ...props }, ref) {
    return (
      <Field label={label} hint={hint} error={error} control={props}>
        {(control) => <Input ref={ref} {...props} {...control} />}
      </Field>
    )
  },
)
