import { http, HttpResponse } from 'msw'
import * as v from 'valibot'
import type { Backend } from 'react-pattern-catalog/mocks'
import type { Receipt } from 'react-pattern-catalog/patterns/cart'
import { ASSAM, SENCHA, STRAINER, TEAPOT } from './products'

const PRODUCTS = [SENCHA, ASSAM, STRAINER, TEAPOT]
const MAX_TEAPOTS = 2

const OrderBody = v.object({
  lines: v.pipe(
    v.array(v.object({ id: v.string(), quantity: v.pipe(v.number(), v.integer(), v.minValue(1)) })),
    v.nonEmpty(),
  ),
  notes: v.object({ giftMessage: v.string(), deliveryNote: v.string() }),
  totalCents: v.number(),
})
const NoteBody = v.object({ text: v.string() })

export interface ShopBackend extends Backend<'products' | 'order' | 'note'> {
  /** The orders that were placed, by idempotency key. */
  orders: ReadonlyMap<string, Receipt>
}

function validateOrder({ lines, totalCents }: v.InferOutput<typeof OrderBody>): string | undefined {
  let due = 0
  for (const { id, quantity } of lines) {
    const product = PRODUCTS.find((candidate) => candidate.id === id)
    if (!product) return 'One of these products is no longer sold'
    if (product === TEAPOT && quantity > MAX_TEAPOTS) {
      return `We can send at most ${MAX_TEAPOTS} teapots in one order`
    }
    due += product.priceCents * quantity
  }
  return due === totalCents ? undefined : 'A price has changed'
}

function errorResponse(status: number, message: string): Response {
  return HttpResponse.json({ message }, { status })
}

export function createShopBackend(): ShopBackend {
  const orders = new Map<string, Receipt>()
  return {
    orders,
    routes: {
      products: http.get('/products', () => HttpResponse.json(PRODUCTS)),
      order: http.post('/orders', async ({ request }) => {
        const key = request.headers.get('Idempotency-Key')
        const body: unknown = await request.json()
        if (!key || !v.is(OrderBody, body)) return errorResponse(400, 'That is not an order')

        const earlier = orders.get(key)
        if (earlier) return HttpResponse.json(earlier)

        const problem = validateOrder(body)
        if (problem) return errorResponse(422, problem)

        const receipt = { orderNumber: `T-${1041 + orders.size}`, totalCents: body.totalCents }
        orders.set(key, receipt)
        return HttpResponse.json(receipt, { status: 201 })
      }),
      note: http.put('/notes/:field', async ({ request }) => {
        const body: unknown = await request.json()
        return v.is(NoteBody, body)
          ? HttpResponse.json(body)
          : errorResponse(400, 'That is not a note')
      }),
    },
  }
}
