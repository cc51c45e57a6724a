'use client'

import type { ComponentPropsWithoutRef, ReactNode, Ref } from 'react'
import { replayEarlyInput } from '../../lib/replay-early-input'
import { Input } from '../../ui/input'
import { useMergedRefs } from '../merge-refs'
import { Field, type FieldText } from './field'

export interface TextFieldProps
  extends FieldText, Omit<ComponentPropsWithoutRef<'input'>, 'children'> {
  /** Receives the `<input>`. */
  ref?: Ref<HTMLInputElement>
}

/** A labelled `<input>`, which gets the ref and every other prop. */
export function TextField({ ref, label, hint, error, ...props }: TextFieldProps): ReactNode {
  const mergedRef = useMergedRefs(replayEarlyInput, ref)
  return (
    <Field label={label} hint={hint} error={error} control={props}>
      {(control) => <Input ref={mergedRef} {...props} {...control} />}
    </Field>
  )
}
