import { http, HttpResponse } from 'msw'
import type { Backend } from 'react-pattern-catalog/mocks'

/** The right shape, so it passes the schema, but `Intl.NumberFormat` throws on the currency. */
export const BAD_SALES = { amount: 962.4, currency: 'Euro' }

export function createShopBackend(): Backend<'sales'> {
  return {
    routes: {
      sales: http.get('/shops/:shop/sales', ({ params }) =>
        HttpResponse.json(
          params.shop === 'leiden' ? BAD_SALES : { amount: 1284.5, currency: 'EUR' },
        ),
      ),
    },
  }
}
