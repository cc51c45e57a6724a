import { expect, test } from 'vitest'
import { RequestError } from './request'
import { isRetryable, retryAfterMs, wait } from './retry'

const refusal = (status, headers) =>
  new RequestError('status', '', { status, headers: new Headers(headers) })

test('only a failure that may pass is worth another try', () => {
  const worthIt = (errors) => errors.map(isRetryable)
  expect(worthIt([408, 425, 429, 500, 503, 524].map((code) => refusal(code)))).not.toContain(false)
  expect(worthIt([400, 401, 403, 404, 422, 501].map((code) => refusal(code)))).not.toContain(true)
  expect(isRetryable(refusal(403, { 'Retry-After': '5' }))).toBe(true)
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
  [{ 'Retry-After': 'Mon Mar  2 09:00:45 2020', Date: 'Mon, 02 Mar 2020 09:00:00 GMT' }, 45_000],
  [{ 'Retry-After': 'Fri, 01 Jan 2100 00:00:00 GMT' }, 30_000],
  [{ 'Retry-After': '1.5' }, 1500],
  [{ 'Retry-After': '5, 5' }, 5000],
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
