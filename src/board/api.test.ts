import { afterEach, expect, test, vi } from 'vitest'
import { createTaskApi } from './api'

const api = createTaskApi({ baseUrl: '/api/' })
const query = { owner: 'ada', q: '', limit: 2 }
const task = { id: 7, key: 'k', owner: 'ada', title: 'Send the invoice', done: false, version: 1 }

function answer(body, init) {
  const fetch = vi.fn(async () => new Response(body, init))
  vi.stubGlobal('fetch', fetch)
  return fetch
}
afterEach(() => vi.unstubAllGlobals())

test('a list leaves out an empty search and cursor, and escapes the rest', async () => {
  const fetch = answer(JSON.stringify([task]), { headers: { 'X-Total-Count': '3' } })
  expect(await api.list(query)).toEqual({ tasks: [task], cursor: 6 })
  await api.list({ ...query, q: 'a&b', cursor: 0 })
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    '/api/tasks?owner=ada&_sort=id&_order=desc&_limit=2',
    '/api/tasks?owner=ada&q=a%26b&id_lte=0&_sort=id&_order=desc&_limit=2',
  ])
})

test.each([
  ['[]', {}, 'no readable X-Total-Count'],
  ['', {}, 'sent nothing instead of JSON'],
  ['[{"id":', {}, 'unreadable text'],
  ['{}', {}, 'wrong shape: it is Object, not Array'],
  ['[{"id":1}]', {}, '"0.key" is missing'],
  ['<h1>Bad gateway</h1>', { status: 502 }, 'answered with HTTP 502'],
  ['{"message":"Slow down."}', { status: 429 }, 'Slow down (HTTP 429).'],
])('a response of %j names its cause', async (body, init, message) => {
  answer(body, init)
  await expect(api.list(query)).rejects.toThrow(message)
})

test.each([
  [null, 204],
  ['{}', 200],
  ['{}', 404],
])('a delete that is answered with %s and %i is done', async (body, status) => {
  answer(body, { status })
  await expect(api.remove(7)).resolves.toBeUndefined()
})

test('a delete that is answered with a web page is not', async () => {
  answer('<!doctype html>')
  await expect(api.remove(7)).rejects.toThrow('HTML')
})

test('a socket that cannot be made says why', async () => {
  vi.stubGlobal('WebSocket', function () {
    throw new SyntaxError('The URL is invalid.')
  })
  const { listen } = createTaskApi({ baseUrl: '/api', eventsUrl: 'nonsense' })
  expect(await new Promise((resolve) => listen('ada', resolve))).toEqual({
    type: 'error',
    message: 'Live updates could not start. The URL is invalid.',
  })
})
