import { expect, test } from 'vitest'
import { RequestError } from './request'
import { isRetryable, retryAfterMs, wait } from './retry'

const refusal = (status, headers) =>
  new RequestError('status', '', { status, headers: new Headers(headers) })

test('only a failure that may pass is worth another try', () => {
  const worthIt = (errors) => errors.map(isRetryable)
  expect(worthIt([408, 429, 500, 502, 503, 504].map((code) => refusal(code)))).not.toContain(false)
  expect(worthIt([400, 401, 403, 404, 422, 501].map((code) => refusal(code)))).not.toContain(true)
  expect(
    worthIt([
      new RequestError('timeout', ''),
      new RequestError('connection', ''),
      new RequestError('bad-reply', ''),
    ]),
  ).toEqual([true, true, false])
})

test.each([
  [{ 'Retry-After': '120' }, 120_000],
  [
    { 'Retry-After': 'Mon, 02 Mar 2020 09:00:45 GMT', Date: 'Mon, 02 Mar 2020 09:00:00 GMT' },
    45_000,
  ],
  [{ 'Retry-After': 'Mon, 02 Mar 2020 09:00:45 GMT' }, 0],
  [{ 'Retry-After': 'soon' }, 0],
  [{}, 0],
])('%j asks for a wait of %i ms', (headers, ms) => {
  expect(retryAfterMs(refusal(503, headers))).toBe(ms)
})

test('a wait too long for a timer does not end at once, and an abort ends it', async () => {
  const controller = new AbortController()
  let ended = false
  const long = wait(2 ** 40, controller.signal).then(() => (ended = true))
  // An overflowed timer would be due first.
  await wait(1, controller.signal)
  expect(ended).toBe(false)
  controller.abort()
  await long
})
