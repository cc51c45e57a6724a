import { createRef } from 'react'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { Form } from '.'
import { show } from '../../../stories/support/show'

test('the caller’s ref gets the form', () => {
  const ref = createRef()
  const form = (
    <Form ref={ref} defaultValues={{}} schema={v.object({})} onSubmit={() => null}>
      {() => null}
    </Form>
  )
  return show(form, async () => expect(ref.current).toBeInstanceOf(HTMLFormElement))
})
