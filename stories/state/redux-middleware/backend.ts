import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

const FARES: Record<string, number> = { Brighton: 2140, Cambridge: 2890, Oxford: 3260 }

export function createTravelBackend(): Backend<'topUp' | 'fare' | 'report'> {
  return {
    routes: {
      topUp: http.post<never, { amount: number }>('/top-ups', async ({ request }) =>
        HttpResponse.json(await request.json(), { status: 201 }),
      ),
      fare: http.get<{ to: string }>('/fares/:to', ({ params: { to } }) =>
        to in FARES
          ? HttpResponse.json({ to, price: FARES[to] })
          : HttpResponse.json({ message: `No trains run to ${to}` }, { status: 404 }),
      ),
      report: http.post('/crashes', () => new HttpResponse(null, { status: 204 })),
    },
  }
}
