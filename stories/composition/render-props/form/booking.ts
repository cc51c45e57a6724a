import * as v from 'valibot'
import { SubmitError } from 'react-pattern-catalog/patterns/form'
import { request, RequestError } from '#src/lib/request'

export const Booking = v.object({
  name: v.pipe(v.string(), v.trim(), v.nonEmpty('Enter your name.')),
  email: v.pipe(
    v.string(),
    v.trim(),
    v.nonEmpty('Enter your email address.'),
    v.email('Use the form name@example.com.'),
  ),
  workshop: v.pipe(v.string(), v.nonEmpty('Choose a workshop.')),
  adult: v.pipe(v.boolean(), v.value(true, 'Workshops are for adults only.')),
})

export type Booking = v.InferInput<typeof Booking>

export const BLANK: Booking = { name: '', email: '', workshop: '', adult: false }

export const FILLED: Booking = {
  name: 'Noor Haddad',
  email: 'noor@example.com',
  workshop: 'bookbinding',
  adult: true,
}

const ValidationError = v.object({ message: v.string(), fields: v.record(v.string(), v.string()) })

export async function book(apiUrl: string, booking: Booking): Promise<void> {
  try {
    await request(`${apiUrl}/bookings`, { method: 'POST', body: booking })
  } catch (error) {
    if (error instanceof RequestError && v.is(ValidationError, error.body)) {
      throw new SubmitError(error.body.message, error.body.fields, { cause: error })
    }
    throw error
  }
}
