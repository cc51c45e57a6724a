import type { ReactNode } from 'react'
import { expectTypeOf } from 'vitest'
import * as v from 'valibot'
import { Form } from 'react-pattern-catalog/patterns/form'

const Order = v.object({ seats: v.pipe(v.string(), v.transform(Number)), gift: v.boolean() })

/** Never rendered: `tsc` is the test. */
export function TypeChecks(): ReactNode {
  return (
    <Form
      defaultValues={{ seats: '1', gift: false }}
      schema={Order}
      onSubmit={(order) => expectTypeOf(order).toEqualTypeOf<{ seats: number; gift: boolean }>()}
    >
      {(form) => {
        expectTypeOf(form.values).toEqualTypeOf<{ seats: string; gift: boolean }>()
        expectTypeOf(form.getFieldProps).parameter(0).toEqualTypeOf<'seats'>()
        expectTypeOf(form.getCheckboxProps).parameter(0).toEqualTypeOf<'gift'>()
        // @ts-expect-error -- a value must have its field's type
        form.setValue('gift', 'yes')
        return <textarea {...form.getFieldProps('seats', { onChange: (e) => e.target.rows })} />
      }}
    </Form>
  )
}
