import { expect } from 'storybook/test'
import { faults } from 'react-pattern-catalog/mocks'
import { BLANK, FILLED } from './booking'
import { getForm, type Context } from './test-helpers'

export async function checkValidation(context: Context): Promise<void> {
  const { step, userEvent } = context
  const { network, name, email, workshop, adult, submit, expectErrors } = getForm(context)
  await step('An error shows only after the field loses the focus', async () => {
    await userEvent.type(email, 'noor@')
    await expectErrors({})
    await userEvent.tab({ shift: true })
    await expectErrors({ email: 'Use the form name@example.com.' })
  })
  await step('The error clears as soon as the value is valid', async () => {
    await userEvent.type(name, ' Noor Haddad ')
    await userEvent.type(email, 'example.com')
    await expectErrors({})
  })
  await step('Submitting shows the rest, focuses the first and sends nothing', async () => {
    await submit()
    await expectErrors({ workshop: 'Choose a workshop.', adult: 'Workshops are for adults only.' })
    await expect(workshop).toHaveFocus()
    await submit()
    await expect(workshop).toHaveFocus()
    await expect(network.requests('book')).toEqual([])
  })
  await step('Valid values are sent as the schema’s output', async () => {
    await userEvent.selectOptions(workshop, 'bookbinding')
    await userEvent.click(adult)
    await submit()
    await expect(network.requests('book').map(({ body }) => body)).toEqual([FILLED])
    await expect(context.canvas.getByRole('status')).toHaveTextContent('Your place is booked.')
  })
  await step('Starting again clears the values and the errors', async () => {
    await userEvent.click(context.canvas.getByRole('button', { name: 'Start again' }))
    await expect(name.form).toHaveFormValues(BLANK)
    await expectErrors({})
  })
}

export async function checkServerErrors(context: Context): Promise<void> {
  const { canvas, step, userEvent } = context
  const { network, email, workshop, submit, expectErrors } = getForm(context)
  await step('The server’s errors go to their fields, and the first is focused', async () => {
    await submit()
    await expectErrors({
      email: 'This address has already booked.',
      workshop: 'This workshop is full.',
    })
    await expect(email).toHaveFocus()
    await expect(canvas.getByRole('alert')).toHaveTextContent('Nothing was booked.')
  })
  await step('Changing a field clears its error alone', async () => {
    await userEvent.selectOptions(workshop, 'marbling')
    await expectErrors({ email: 'This address has already booked.' })
  })
  await step('An error for an unknown field becomes the form’s error', async () => {
    const body = { message: 'Nothing was booked.', fields: { voucher: 'The voucher has expired.' } }
    network.failNext('book', faults.json(body, { status: 422 }))
    await submit()
    await expectErrors({})
    await expect(canvas.getByRole('alert')).toHaveTextContent('The voucher has expired.')
  })
}

export async function checkStaleServerError(context: Context): Promise<void> {
  const { step, userEvent } = context
  const { network, email, expectErrors } = getForm(context)
  const response = network.holdNextResponse('book')
  await step('The address is changed while the old one is being checked', async () => {
    await userEvent.type(email, '{Enter}')
    await response.reached
    await userEvent.keyboard('.au')
    await response.release()
  })
  await step('Its error is not shown, and the text and the focus stay', async () => {
    await expectErrors({ workshop: 'This workshop is full.' })
    await expect(email).toHaveValue('ada@example.com.au')
    await expect(email).toHaveFocus()
  })
  await step('The focus also stays if the user has only moved to another field', async () => {
    const second = network.holdNextResponse('book')
    await userEvent.keyboard('{Enter}')
    await userEvent.tab({ shift: true })
    await second.release()
    await expectErrors({ workshop: 'This workshop is full.' })
    await expect(context.canvas.getByRole('textbox', { name: 'Name' })).toHaveFocus()
  })
}

export async function checkFailures(context: Context): Promise<void> {
  const { canvas, step } = context
  const { network, name, button, submit } = getForm(context)
  for (const [cause, fault] of [
    ['The connection to the server failed.', faults.drop()],
    ['Bookings are closed (HTTP 503).', faults.status(503, 'Bookings are closed')],
    ['The server answered with HTTP 422.', faults.json({ fields: 7 }, { status: 422 })],
  ] as const) {
    await step(`The form says: ${cause}`, async () => {
      network.failNext('book', fault)
      await submit()
      await expect(canvas.getByRole('alert')).toHaveTextContent(cause)
      await expect(name.form).toHaveFormValues(FILLED)
      await expect(button).toHaveFocus()
    })
  }
  await step('The next try books the place', async () => {
    await submit()
    await expect(canvas.getByRole('status')).toHaveTextContent('Your place is booked.')
    await expect(canvas.queryByRole('alert')).not.toBeInTheDocument()
  })
}

export async function checkSingleSubmit(context: Context): Promise<void> {
  const { step, userEvent } = context
  const { network, name, button, submit } = getForm(context)
  const response = network.holdNextResponse('book')
  await step('Two submits in one tick, a click and Enter make one request', async () => {
    name.form?.requestSubmit()
    name.form?.requestSubmit()
    await submit()
    await expect(button).toHaveAttribute('aria-disabled', 'true')
    await expect(button).toHaveFocus()
    await userEvent.type(name, '{Enter}')
    await response.release()
    await expect(network.requests('book')).toHaveLength(1)
  })
  await step('Accepted values are not sent again until one changes', async () => {
    await submit()
    await expect(network.requests('book')).toHaveLength(1)
    await userEvent.type(name, '-Reyes')
    await submit()
    await expect(network.requests('book')).toHaveLength(2)
  })
}
