import * as v from 'valibot'
import { errorMessage } from '../../lib/error-message'
import { newId } from '../../lib/new-id'
import { mergeHeaders, RequestError, requestJson, type HttpOptions } from '../../lib/request'
import { totalCents } from './lines'
import type { CartAction, CheckoutResult, Order } from './types'

export interface OrderOptions extends Omit<HttpOptions, 'cache'> {
  /** The statuses by which your server says that no order has this key. @default [422] */
  refusalStatuses?: readonly number[]
}

const ReceiptSchema = v.object({
  orderNumber: v.union([v.string(), v.pipe(v.number(), v.transform(String))]),
  totalCents: v.pipe(v.number(), v.safeInteger()),
})

/** The action that orders the cart. Its key is generated here, because a reducer must be pure. */
export function checkoutStarted(): CartAction {
  return { type: 'checkoutStarted', key: newId() }
}

/** Whether this failure proves that no order exists. */
function isRefusal(error: unknown, isRetry: boolean, refusalStatuses: readonly number[]): boolean {
  if (!(error instanceof RequestError)) return false
  const { kind, status = 0, redirected } = error
  if (refusalStatuses.includes(status)) return true
  // A 401 or a 429 rejects this request, but an earlier attempt may still have succeeded.
  if (isRetry) return false
  // A browser resends a request by itself if a reused connection breaks, and 409 is the answer to a
  // key that is in use. A 408 may be a proxy's.
  if (status === 408 || status === 409) return false
  // The order may have redirected to its receipt, which could not be read.
  if (redirected) return false
  return kind === 'unsendable' || (status >= 400 && status < 500)
}

/** Sends the order, and resolves with the action for its result. It never rejects. */
export async function sendOrder(
  url: string,
  { order, isRetry }: { order: Order; isRetry: boolean },
  { headers, credentials, timeoutMs, refusalStatuses = [422] }: OrderOptions,
): Promise<CheckoutResult> {
  try {
    const receipt = await requestJson(url, ReceiptSchema, {
      method: 'POST',
      headers: () => mergeHeaders(headers, { 'Idempotency-Key': order.key }),
      credentials,
      timeoutMs,
      body: {
        lines: order.lines.map(({ id, quantity }) => ({ id, quantity })),
        notes: order.notes,
        // What the customer agreed to pay. The server checks it against its own prices.
        totalCents: totalCents(order.lines),
      },
    })
    return { type: 'orderPlaced', receipt }
  } catch (error) {
    const type = isRefusal(error, isRetry, refusalStatuses) ? 'orderRefused' : 'orderUnconfirmed'
    return { type, message: errorMessage(error) }
  }
}
