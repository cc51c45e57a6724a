import { createRef } from 'react'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { Form } from '.'

test('the caller’s ref gets the form', () => {
  const ref = createRef()
  const form = (
    <Form ref={ref} defaultValues={{}} schema={v.object({})} onSubmit={() => null}>
      {() => null}
    </Form>
  )
  return renderStory(form, async () => expect(ref.current).toBeInstanceOf(HTMLFormElement))
})

test('a form that is cleared while it sends shows no errors, then or after', () => {
  let finish
  const form = (
    <Form
      defaultValues={{ name: '' }}
      schema={v.object({ name: v.pipe(v.string(), v.nonEmpty('Enter a name')) })}
      onSubmit={() => new Promise((resolve) => (finish = resolve))}
    >
      {({ errors, status, setValue }) => (
        <>
          <button onClick={() => setValue('name', 'Ada')} type="button">
            Fill
          </button>
          <button>Send</button>
          <button type="reset">Clear</button>
          <p>{`${status}: ${errors.name ?? 'no error'}`}</p>
        </>
      )}
    </Form>
  )
  return renderStory(form, async ({ canvas, userEvent }) => {
    for (const name of ['Fill', 'Send', 'Clear'])
      await userEvent.click(canvas.getByRole('button', { name }))
    expect(canvas.getByRole('paragraph').textContent).toBe('submitting: no error')
    finish()
    await canvas.findByText('editing: no error')
  })
})
