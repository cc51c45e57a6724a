import { afterEach, expect, test, vi } from 'vitest'
import { request } from './request'
import { isRetryable } from './retry'

afterEach(() => {
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

test.each([
  [undefined, 'application/json'],
  [{ 'content-type': 'application/merge-patch+json' }, 'application/merge-patch+json'],
])('with the headers %j, a body is sent as %s', async (headers, type) => {
  vi.stubGlobal(
    'fetch',
    async (_, init) => new Response(new Headers(init.headers).get('Content-Type')),
  )
  expect((await request('/notes', { method: 'PATCH', body: {}, headers })).text).toBe(type)
})

test.each([{ headers: { 'X-User': 'Łucja' } }, { body: 1n }])(
  'what cannot be sent says so, and is not retried (%#)',
  async (options) => {
    const error = await request('/notes', options).catch((e) => e)
    expect(error.message).toMatch(/^The request could not be made: .*(ByteString|BigInt)/)
    expect(isRetryable(error)).toBe(false)
  },
)

test('a time-out of Infinity waits for the response', async () => {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async (_, { signal }) => {
    vi.advanceTimersByTime(3_600_000)
    signal.throwIfAborted()
    return new Response('Late')
  })
  expect((await request('/notes', { timeoutMs: Infinity })).text).toBe('Late')
})
