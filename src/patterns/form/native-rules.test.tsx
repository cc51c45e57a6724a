import { useState } from 'react'
import * as v from 'valibot'
import { expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { renderIn, ROOTS } from '#stories/support/testing/render-in'
import { Form, SubmitError } from '.'
import { CodeInput } from '../code-input'
import { Dialog } from '../dialog'

const render = (element) => renderIn('the document', element)
const click = (name) => page.getByRole('button', { name }).click()

test.each(['Reset button', 'reset()'])(
  'a %s resets every field, the form’s or not',
  async (name) => {
    const container = render(
      <Form
        defaultValues={{ size: 'M', gift: true, city: 'Lima' }}
        schema={v.any()}
        onSubmit={vi.fn()}
      >
        {({ getFieldProps, getCheckboxProps, reset }) => (
          <>
            <select {...getFieldProps('size')}>
              {['S', 'M', 'L'].map((size) => (
                <option key={size}>{size}</option>
              ))}
            </select>
            <input {...getCheckboxProps('gift')} />
            <input {...getFieldProps('city')} />
            <input name="reset" />
            <CodeInput label="Code" name="code" />
            <button type="reset">Reset button</button>
            <button type="button" onClick={reset}>
              reset()
            </button>
          </>
        )}
      </Form>,
    )
    const read = () => Object.fromEntries(new FormData(container.firstChild))
    const before = read()
    await page.getByRole('combobox').selectOptions('L')
    await page.getByRole('checkbox').click()
    for (const field of page.getByRole('textbox').all()) await field.fill('12')
    await click(name)
    await expect.poll(read).toEqual(before)
    // Now React has nothing to render, and so does not mend what the browser did.
    await click(name)
    expect(read()).toEqual(before)
  },
)

test('after a reset button, fields with no name still show React’s state', async () => {
  function Order() {
    const [preview, setPreview] = useState(false)
    return (
      <Form defaultValues={{ size: 'M' }} schema={v.any()} onSubmit={vi.fn()}>
        {({ values, setValue }) => (
          <>
            <select value={values.size} onChange={({ target }) => setValue('size', target.value)}>
              {['S', 'M', 'L'].map((size) => (
                <option key={size}>{size}</option>
              ))}
            </select>
            <input type="checkbox" checked={preview} onChange={() => setPreview(!preview)} />
            <button type="reset">Reset</button>
          </>
        )}
      </Form>
    )
  }
  render(<Order />)
  await page.getByRole('combobox').selectOptions('L')
  await page.getByRole('checkbox').click()
  await click('Reset')
  expect(page.getByRole('combobox').element()).toHaveValue('M')
  expect(page.getByRole('checkbox').element()).toBeChecked()
})

test('in a dialog, which stops the event, a value that is set after reset() stays', async () => {
  render(
    <Dialog title="Trip" defaultOpen>
      <Form defaultValues={{ city: '' }} schema={v.any()} onSubmit={vi.fn()}>
        {({ getFieldProps, reset, setValue }) => (
          <>
            <input {...getFieldProps('city')} />
            <button type="button" onClick={() => [reset(), setValue('city', 'Lima')]}>
              Start again
            </button>
          </>
        )}
      </Form>
    </Dialog>,
  )
  await click('Start again')
  await userEvent.keyboard('{Shift>}{Tab}{/Shift}{End}!')
  expect(page.getByRole('textbox').element()).toHaveValue('Lima!')
})

test('the caller’s onReset can cancel', async () => {
  render(
    <Form
      defaultValues={{ city: '' }}
      schema={v.any()}
      onSubmit={vi.fn()}
      onReset={(event) => event.preventDefault()}
    >
      {(form) => (
        <>
          <input {...form.getFieldProps('city')} />
          <button type="reset">Reset</button>
        </>
      )}
    </Form>,
  )
  await page.getByRole('textbox').fill('Lima')
  await click('Reset')
  expect(page.getByRole('textbox').element()).toHaveValue('Lima')
})

test('a submit button that is named after a field gives it its value', async () => {
  const onSubmit = vi.fn()
  render(
    <Form defaultValues={{ intent: '' }} schema={v.any()} onSubmit={onSubmit}>
      {() =>
        ['draft', 'publish'].map((value) => (
          <button key={value} name="intent" value={value}>
            {value}
          </button>
        ))
      }
    </Form>,
  )
  for (const name of ['draft', 'draft', 'publish']) await click(name)
  expect(onSubmit.mock.calls).toEqual([[{ intent: 'draft' }], [{ intent: 'publish' }]])
})

test('a form that submits on change sends the new value', async () => {
  const onSubmit = vi.fn()
  render(
    <Form
      defaultValues={{ gift: false }}
      schema={v.any()}
      onSubmit={onSubmit}
      onChange={(event) => event.currentTarget.requestSubmit()}
    >
      {(form) => <input {...form.getCheckboxProps('gift')} />}
    </Form>,
  )
  await page.getByRole('checkbox').click()
  expect(onSubmit.mock.calls).toEqual([[{ gift: true }]])
})

test('an error with no message shows the label for it', async () => {
  render(
    <Form
      defaultValues={{}}
      schema={v.any()}
      labels={{ submitFailed: 'Mislukt' }}
      onSubmit={() => Promise.reject(new Error())}
    >
      {({ formError }) => <button>{formError ?? 'Send'}</button>}
    </Form>,
  )
  await click('Send')
  await expect.element(page.getByRole('button')).toHaveTextContent('Mislukt')
})

test.each(ROOTS)(
  'in %s, a rejected field takes the focus unless the user moved on',
  async (root) => {
    let reject
    const onSubmit = () => new Promise((_, fail) => (reject = fail))
    const container = renderIn(
      root,
      <Form defaultValues={{ city: '' }} schema={v.any()} onSubmit={onSubmit}>
        {(form) => (
          <>
            <input {...form.getFieldProps('city')} />
            <button />
            <textarea />
            <p>{form.status}</p>
          </>
        )}
      </Form>,
    )
    async function focusAfterRejection(keys) {
      container.querySelector('button').focus()
      await userEvent.keyboard(keys)
      reject(new SubmitError('No', { city: 'Unknown' }))
      await expect.poll(() => container.querySelector('p').textContent).toBe('editing')
      await new Promise(requestAnimationFrame)
      return () => container.getRootNode().activeElement.localName
    }
    await expect.poll(await focusAfterRejection('{Enter}')).toBe('input')
    await expect.poll(await focusAfterRejection('{Enter}{Tab}')).toBe('textarea')
  },
)
