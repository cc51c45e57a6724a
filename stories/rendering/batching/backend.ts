import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

export function createPaymentBackend(): Backend<'pay'> {
  return { routes: { pay: http.post('/payments', () => new HttpResponse(null, { status: 204 })) } }
}
