import * as v from 'valibot'
import { errorMessage } from '../../lib/error-message'
import { newId } from '../../lib/new-id'
import { RequestError, requestJson } from '../../lib/request'
import { totalCents } from './lines'
import type { CartAction, CheckoutResult, Order } from './types'

const ReceiptSchema = v.object({
  orderNumber: v.string(),
  totalCents: v.pipe(v.number(), v.safeInteger()),
})

/** The action that orders the cart. Its key is generated here, because a reducer must be pure. */
export function checkoutStarted(): CartAction {
  return { type: 'checkoutStarted', key: newId() }
}

/** Whether this failure proves that no order exists. */
function isRefusal(error: unknown, isRetry: boolean): boolean {
  const status = error instanceof RequestError ? error.status : undefined
  if (status === undefined) return false
  // A 401 or a 429 rejects this request, but an earlier attempt may still have succeeded.
  return isRetry ? status === 422 : status >= 400 && status < 500
}

/** Sends the order, and resolves with the action for its result. It never rejects. */
export async function sendOrder(
  url: string,
  { order, isRetry }: { order: Order; isRetry: boolean },
): Promise<CheckoutResult> {
  try {
    const receipt = await requestJson(url, ReceiptSchema, {
      method: 'POST',
      headers: { 'Idempotency-Key': order.key },
      body: {
        lines: order.lines.map(({ id, quantity }) => ({ id, quantity })),
        notes: order.notes,
        // What the customer agreed to pay. The server checks it against its own prices.
        totalCents: totalCents(order.lines),
      },
    })
    return { type: 'orderPlaced', receipt }
  } catch (error) {
    const type = isRefusal(error, isRetry) ? 'orderRefused' : 'orderUnconfirmed'
    return { type, message: errorMessage(error) }
  }
}
