import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'

const Body = v.object({ email: v.string(), workshop: v.string() })

export function createWorkshopBackend(): Backend<'book'> {
  return {
    routes: {
      book: http.post('/bookings', async ({ request }) => {
        const { email, workshop } = v.parse(Body, await request.json())
        const fields: Record<string, string> = {}
        if (email.toLowerCase() === 'ada@example.com')
          fields.email = 'This address has already booked.'
        if (workshop === 'letterpress') fields.workshop = 'This workshop is full.'
        return Object.keys(fields).length > 0
          ? HttpResponse.json({ message: 'Nothing was booked.', fields }, { status: 422 })
          : new HttpResponse(null, { status: 204 })
      }),
    },
  }
}
