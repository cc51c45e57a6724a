import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

/** The right shape, so it passes the schema, but `Intl.NumberFormat` throws on the currency. */
export const BAD_TAKINGS = { amount: 962.4, currency: 'Euro' }

export function createTillBackend(): Backend<'takings'> {
  return {
    routes: {
      takings: http.get('/shops/:shop/takings', ({ params }) =>
        HttpResponse.json(
          params.shop === 'leiden' ? BAD_TAKINGS : { amount: 1284.5, currency: 'EUR' },
        ),
      ),
    },
  }
}
