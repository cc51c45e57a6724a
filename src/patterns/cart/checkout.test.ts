import { afterEach, expect, test, vi } from 'vitest'
import { sendOrder } from './checkout'

const order = { key: 'k', lines: [], notes: {} }
afterEach(() => vi.unstubAllGlobals())

test.each([
  [402, {}, 'orderRefused'],
  [408, {}, 'orderUnconfirmed'],
  [409, {}, 'orderUnconfirmed'],
  [202, {}, 'orderUnconfirmed'],
  [403, { redirected: true }, 'orderUnconfirmed'],
  [402, { isRetry: true }, 'orderUnconfirmed'],
  [422, { isRetry: true }, 'orderRefused'],
  [409, { isRetry: true, refusalStatuses: [409] }, 'orderRefused'],
  [201, { headers: { 'X-User': 'Łucja' } }, 'orderRefused'],
])('a %i with %j gives %s', async (status, { redirected, isRetry, ...options }, type) => {
  const response = Object.defineProperty(new Response(null, { status }), 'redirected', {
    value: redirected,
  })
  vi.stubGlobal('fetch', async () => response)
  expect((await sendOrder('/orders', { order, isRetry }, options)).type).toBe(type)
})

test('it sends its own key and the given headers, and takes a numeric order number', async () => {
  const fetch = vi.fn(async () => Response.json({ orderNumber: 17, totalCents: 0 }))
  vi.stubGlobal('fetch', fetch)
  const headers = { 'idempotency-key': 'other', 'X-CSRF': 'c' }
  const { receipt } = await sendOrder('/orders', { order }, { headers })
  expect(receipt.orderNumber).toBe('17')
  const sent = Object.fromEntries(fetch.mock.lastCall[1].headers)
  expect(sent).toMatchObject({ 'idempotency-key': 'k', 'x-csrf': 'c' })
})
