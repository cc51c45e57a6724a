import type { ReactNode } from 'react'
import * as v from 'valibot'
import { Form, SubmitError } from 'react-pattern-catalog/patterns/form'

const Booking = v.object({
  email: v.pipe(v.string(), v.trim(), v.email('Enter an address such as name@example.com.')),
})
const ValidationError = v.object({ message: v.string(), fields: v.record(v.string(), v.string()) })

async function book(booking: v.InferOutput<typeof Booking>): Promise<void> {
  const response = await fetch('/api/bookings', {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(booking),
  })
  if (response.status === 422) {
    const { message, fields } = v.parse(ValidationError, await response.json())
    // Each of its messages shows beside its field.
    throw new SubmitError(message, fields)
  }
  // The message of any error becomes `formError`.
  if (!response.ok) throw new Error(`The booking failed (HTTP ${response.status}).`)
}

export default function App(): ReactNode {
  return (
    <Form defaultValues={{ email: '' }} schema={Booking} onSubmit={book}>
      {(form) => (
        <>
          <label {...form.getLabelProps('email')}>Email </label>
          <input type="email" {...form.getFieldProps('email')} />
          <p {...form.getErrorProps('email')}>{form.errors.email}</p>
          <button {...form.getSubmitProps()}>
            {form.status === 'submitting' ? 'Booking…' : 'Book a place'}
          </button>
          <p role="status">{form.status === 'submitted' && 'Your place is booked.'}</p>
          {form.formError && <p role="alert">{form.formError}</p>}
        </>
      )}
    </Form>
  )
}
