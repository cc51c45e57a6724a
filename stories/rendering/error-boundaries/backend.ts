import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

export function createReportBackend(): Backend<'report'> {
  return { routes: { report: http.post('/errors', () => new HttpResponse(null, { status: 204 })) } }
}
