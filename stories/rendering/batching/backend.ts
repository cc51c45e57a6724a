import { http, HttpResponse } from 'msw'
import type { Backend } from '../../../src/mocks'

export function createPaymentBackend(): Backend<'pay'> {
  return { routes: { pay: http.post('/payments', () => new HttpResponse(null, { status: 204 })) } }
}
