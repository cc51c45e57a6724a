import { setImmediate as nextTask } from 'node:timers/promises'
import { afterEach, expect, test, vi } from 'vitest'
import { createApiClient } from './api-client'
import { withCsrfHeader } from './csrf'

const ORIGIN = 'https://cafe.example'

afterEach(() => vi.unstubAllGlobals())

/** A client whose `fetch` sends nothing. The test answers each request, by its place in `sent`. */
function setUp() {
  const sent = []
  vi.stubGlobal('location', new URL(ORIGIN))
  vi.stubGlobal('fetch', async (...args) => {
    const request = new Request(...args)
    request.signal.throwIfAborted()
    return new Promise((resolve, reject) => {
      request.signal.addEventListener('abort', () => reject(request.signal.reason))
      // The arguments are kept, or the signals that they follow could be collected.
      sent.push({ request, resolve, args })
    })
  })
  const onExpired = vi.fn()
  const client = createApiClient({
    session: { userId: 'ada', accessToken: 'old' },
    refreshUrl: `${ORIGIN}/token`,
    getCsrfToken: () => 'csrf',
    onExpired,
  })
  return {
    client,
    onExpired,
    sent,
    call: (path, init) =>
      client.fetch(new URL(path, ORIGIN).href, init).then(
        ({ status }) => status,
        ({ message }) => message,
      ),
    async answer(index, status, body = { userId: 'ada', accessToken: 'new' }) {
      sent[index].resolve(Response.json(body, { status }))
      await nextTask()
    },
    log: () =>
      sent.map(({ request }) =>
        `${new URL(request.url).pathname} ${request.headers.get('Authorization')?.slice(7) ?? ''}`.trim(),
      ),
  }
}

test('many 401s share one refresh, and a 401 that comes after it needs none', async () => {
  const { call, answer, log } = setUp()
  const results = [call('/a'), call('/b'), call('/late')]
  for (const index of [0, 1]) await answer(index, 401)
  await answer(3, 200)
  await answer(2, 401)
  expect(log().slice(3)).toEqual(['/token', '/a new', '/b new', '/late new'])
  for (const index of [4, 5, 6]) await answer(index, 200)
  expect(await Promise.all(results)).toEqual([200, 200, 200])
})

test('a request is retried once, with its body and headers', async () => {
  const { call, answer, log, sent } = setUp()
  const result = call('/notes', {
    method: 'POST',
    body: 'Lids',
    referrerPolicy: 'no-referrer',
    headers: { Accept: 'text/plain' },
  })
  await answer(0, 401)
  await answer(1, 200)
  await answer(2, 401)
  expect(log()).toEqual(['/notes old', '/token', '/notes new'])
  expect(await result).toBe(401)
  expect(await sent[2].request.text()).toBe('Lids')
  expect(sent[2].request.headers.get('Accept')).toBe('text/plain')
  expect(sent[2].request.referrerPolicy).toBe('no-referrer')
  for (const { request } of sent) expect(request.headers.get('X-CSRF-Token')).toBe('csrf')
})

test.each([
  [503, {}, 'The token refresh failed (HTTP 503).'],
  [200, {}, 'The token refresh sent no session.'],
])('a refresh that answers %i %j keeps the session', async (status, body, message) => {
  const { call, answer, log, onExpired } = setUp()
  const results = [call('/a'), call('/b')]
  for (const index of [0, 1]) await answer(index, 401)
  await answer(2, status, body)
  expect(await Promise.all(results)).toEqual([message, message])
  expect(onExpired).not.toHaveBeenCalled()

  void call('/c')
  await answer(3, 401)
  await answer(4, 200)
  expect(log().slice(3)).toEqual(['/c old', '/token', '/c new'])
})

test.each([
  ['is refused', 401, {}],
  ['is for another user', 200, { userId: 'lin', accessToken: 'hers' }],
])('a refresh that %s ends the session once, and nothing more is sent', async (_, status, body) => {
  const { call, answer, log, onExpired } = setUp()
  const results = [call('/a'), call('/b'), call('/late')]
  for (const index of [0, 1]) await answer(index, 401)
  await answer(3, status, body)
  await answer(2, 401)
  results.push(call('/next'))
  expect(log().slice(3)).toEqual(['/token'])
  expect(await Promise.all(results)).toEqual(Array(4).fill('Your session has expired.'))
  expect(onExpired).toHaveBeenCalledOnce()
})

test.each([200, 401])('after signing out, a refresh’s %i changes nothing', async (status) => {
  const { client, call, answer, log, onExpired } = setUp()
  const result = call('/a')
  await answer(0, 401)
  client.close()
  await answer(1, status)
  expect(log()).toEqual(['/a old', '/token'])
  expect(await result).toBe('You have signed out.')
  expect(onExpired).not.toHaveBeenCalled()
})

test('aborting the request that began a refresh does not fail the others', async () => {
  const { call, answer, log } = setUp()
  const first = new AbortController()
  const results = [call('/a', { signal: first.signal }), call('/b')]
  for (const index of [0, 1]) await answer(index, 401)
  first.abort(new Error('Left the page'))
  // At once, and not only when the refresh ends.
  await results[0]
  await answer(2, 200)
  expect(log().slice(2)).toEqual(['/token', '/b new'])
  await answer(3, 200)
  expect(await Promise.all(results)).toEqual(['Left the page', 200])
})

test('another origin gets no token, and its 401 starts no refresh', async () => {
  const { call, answer, sent } = setUp()
  const result = call('https://maps.example/pins', { method: 'POST' })
  await answer(0, 401)
  expect(sent.map(({ request }) => [...request.headers])).toEqual([[]])
  expect(await result).toBe(401)
})

test.each([
  ['POST', `${ORIGIN}/notes`, 'csrf', 'same-origin'],
  ['delete', `${ORIGIN}/notes`, 'csrf', 'same-origin'],
  ['GET', `${ORIGIN}/notes`, null, 'cors'],
  ['POST', `${ORIGIN}.other.example/notes`, null, 'cors'],
  ['POST', `${ORIGIN}:8443/notes`, null, 'cors'],
])('%s %s has the CSRF header %s', (method, url, header, mode) => {
  setUp()
  const request = withCsrfHeader(new Request(url, { method }), 'csrf')
  expect([request.headers.get('X-CSRF-Token'), request.mode]).toEqual([header, mode])
})
