// Checked by the compiler, and never run.
import { createRef, type ComponentRef } from 'react'
import { expectTypeOf } from 'vitest'
import { CodeInput } from 'react-pattern-catalog/patterns/code-input'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { ForwardRefTextField } from './text-field/forward-ref-text-field'

expectTypeOf<ComponentRef<typeof TextField>>().toEqualTypeOf<HTMLInputElement>()
expectTypeOf<ComponentRef<typeof ForwardRefTextField>>().toEqualTypeOf<HTMLInputElement>()
expectTypeOf<keyof ComponentRef<typeof CodeInput>>().toEqualTypeOf<'focus' | 'select' | 'clear'>()

export const invalidRefs = [
  // @ts-expect-error -- the ref is given an input
  <TextField label="Email" ref={createRef<HTMLSelectElement>()} />,
  // @ts-expect-error -- the same, through forwardRef
  <ForwardRefTextField label="Email" ref={createRef<HTMLSelectElement>()} />,
  // @ts-expect-error -- the ref is given a handle, not the element
  <CodeInput label="Code" ref={createRef<HTMLInputElement>()} />,
]
