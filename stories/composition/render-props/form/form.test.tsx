import { StrictMode } from 'react'
import { createPortal } from 'react-dom'
import { createRoot } from 'react-dom/client'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { Form } from 'react-pattern-catalog/patterns/form'

const Trip = v.object({ from: v.string(), to: v.string() })
const trip = { from: 'Leiden', to: 'Utrecht' }
const button = (name) => page.getByRole('button', { name })

function render(element) {
  const container = document.body.appendChild(document.createElement('div'))
  const root = createRoot(container)
  root.render(<StrictMode>{element}</StrictMode>)
  onTestFinished(() => {
    root.unmount()
    container.remove()
  })
}

test('two values set in one handler both stay', async () => {
  render(
    <Form defaultValues={trip} schema={Trip} onSubmit={vi.fn()}>
      {({ values, setValue }) => (
        <button
          type="button"
          onClick={() => {
            setValue('from', values.to)
            setValue('to', values.from)
          }}
        >
          {values.from} to {values.to}
        </button>
      )}
    </Form>,
  )
  await button('Leiden to Utrecht').click()
  await expect.element(button('Utrecht to Leiden')).toBeVisible()
})

test('a form in a portal does not submit the form around it', async () => {
  const [outer, inner] = [vi.fn(), vi.fn()]
  render(
    <Form defaultValues={trip} schema={Trip} onSubmit={outer}>
      {() =>
        createPortal(
          <Form defaultValues={trip} schema={Trip} onSubmit={inner}>
            {(form) => <button {...form.getSubmitProps()}>Save trip</button>}
          </Form>,
          document.body,
        )
      }
    </Form>,
  )
  await button('Save trip').click()
  expect(inner).toHaveBeenCalledOnce()
  expect(outer).not.toHaveBeenCalled()
})

test('a rule that spans several fields gives the form’s error', async () => {
  const schema = v.pipe(
    Trip,
    v.check(({ from, to }) => from !== to, 'Choose two different stations.'),
  )
  render(
    <Form defaultValues={{ from: 'Leiden', to: 'Leiden' }} schema={schema} onSubmit={vi.fn()}>
      {(form) => <button {...form.getSubmitProps()}>{form.formError ?? 'Save trip'}</button>}
    </Form>,
  )
  await button('Save trip').click()
  await expect.element(button('Choose two different stations.')).toBeVisible()
})

test('the caller’s handler runs first and can cancel, and their description stays', async () => {
  const onChange = (event) => /\d/.test(event.target.value) && event.preventDefault()
  render(
    <Form defaultValues={trip} schema={Trip} onSubmit={vi.fn()}>
      {(form) => (
        <>
          <label {...form.getLabelProps('from')}>From</label>
          <input {...form.getFieldProps('from', { onChange, 'aria-describedby': 'hint' })} />
          <p id="hint">No digits</p>
        </>
      )}
    </Form>,
  )
  const input = page.getByRole('textbox')
  await input.click()
  await userEvent.keyboard('{End} 4C')
  await expect.element(input).toHaveValue('Leiden C')
  await expect.element(input).toHaveAccessibleDescription('No digits')
})
