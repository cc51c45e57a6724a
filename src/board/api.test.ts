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
afterEach(() => {
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

test('a list leaves out an empty search and cursor, and escapes the rest', async () => {
  const fetch = answer(JSON.stringify([task]), { headers: { 'X-Total-Count': '3' } })
  expect(await api.list(query)).toEqual({ tasks: [task], cursor: 6 })
  fetch.mockResolvedValue(new Response('[]', { headers: { 'X-Total-Count': '0' } }))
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
  ['{}', 410],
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

const pageOf = (...ids) => `[${ids.map((id) => JSON.stringify(task).replace('7', id))}]`

test.each([
  [['9007199254740993'], 'past 2^53'],
  [['9007199254740994'], 'past 2^53'],
  [[9, 8], 'ignored id_lte'],
  [[1, 2], 'did not sort'],
])('a page with the ids %j names its cause', async (ids, cause) => {
  answer(pageOf(...ids), { headers: { 'X-Total-Count': '9' } })
  await expect(api.list({ ...query, cursor: 7 })).rejects.toThrow(cause)
})

test('each request has the latest headers, and keeps the query of the base URL', async () => {
  const fetch = answer(JSON.stringify(task))
  let calls = 0
  const headers = () => ({ 'X-Call': String(++calls) })
  const { update } = createTaskApi({ baseUrl: '/api/?team=4', headers })
  await update(7, {})
  await update(7, {})
  const [url, init] = fetch.mock.lastCall
  expect([url, init.headers.get('X-Call')]).toEqual(['/api/tasks/7?team=4', '2'])
})

function listenWith(options) {
  const socket = Object.assign(new EventTarget(), { readyState: 1, send: vi.fn(), close: vi.fn() })
  const connect = function () {
    return socket
  }
  vi.stubGlobal('WebSocket', Object.assign(connect, { OPEN: 1 }))
  vi.stubGlobal('CloseEvent', function (_, init) {
    return init
  })
  const messages = []
  createTaskApi({ baseUrl: '/api', eventsUrl: '/events', ...options }).listen('ada', (message) =>
    messages.push(message),
  )
  const emit = (type, fields) => socket.dispatchEvent(Object.assign(new Event(type), fields))
  return { socket, messages, emit }
}

test('JSON in a binary frame is read', () => {
  const { socket, messages, emit } = listenWith()
  emit('message', { data: new TextEncoder().encode('{"type":"deleted","id":7}').buffer })
  expect([socket.binaryType, messages]).toEqual(['arraybuffer', [{ type: 'deleted', id: 7 }]])
})

test.each([
  [1001, []],
  [1008, [{ type: 'error', message: 'The server stopped the live updates: Bye (code 1008).' }]],
])('a close with %i reports %j', (code, errors) => {
  const { messages, emit } = listenWith()
  emit('close', { code, reason: 'Bye' })
  expect(messages).toEqual([...errors, { type: 'closed' }])
})

test('a heartbeat notices a dead line', () => {
  vi.useFakeTimers()
  const { socket, messages } = listenWith({ heartbeat: {} })
  vi.advanceTimersByTime(40_000)
  expect([socket.send.mock.calls, messages]).toEqual([[['ping']], [{ type: 'closed' }]])
})
