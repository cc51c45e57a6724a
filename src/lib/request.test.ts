import { once } from 'node:events'
import { createServer } from 'node:http'
import { text as readBody } from 'node:stream/consumers'
import * as v from 'valibot'
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest'
import { parseResponse, request, requestJson } from './request'
import { isRetryable } from './retry'

// A real server, because a mock follows no redirect. It answers as the query says, or else echoes.
const server = createServer(async (incoming, response) => {
  const { method, headers, url } = incoming
  const echo = JSON.stringify({ method, headers, body: await readBody(incoming) })
  const {
    status = 200,
    body = echo,
    ...rest
  } = Object.fromEntries(new URL(url, origin).searchParams)
  response.writeHead(Number(status), rest).end(body)
})
let origin
const answering = (answer, path = '/notes') => `${origin}${path}?${new URLSearchParams(answer)}`
const echoOf = (options) => requestJson(origin, v.any(), { method: 'POST', ...options })
const failureOf = (url, options) => request(url, options).then(expect.unreachable, (error) => error)

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  origin = `http://127.0.0.1:${server.address().port}`
})
afterAll(() => void server.close())
afterEach(() => {
  vi.unstubAllGlobals()
  vi.useRealTimers()
})

const PAGE = '<!doctype html><title>Welcome</title>'
const form = new FormData()
form.set('photo', new Blob(['pixels']), 'wren.png')

test.each([
  [{ a: 1 }, undefined, 'application/json', '{"a":1}'],
  ['hi', undefined, 'application/json', '"hi"'],
  [{}, 'application/merge-patch+json', 'application/merge-patch+json', '{}'],
  ['a,b', 'text/csv', 'text/csv', /^a,b$/],
  [form, undefined, 'multipart/form-data; boundary=', 'pixels'],
  [form, 'multipart/form-data', 'multipart/form-data; boundary=', 'pixels'],
  [new URLSearchParams({ a: 'b c' }), undefined, 'x-www-form-urlencoded', 'a=b+c'],
  [new URLSearchParams({ a: 'b' }), 'application/json', 'x-www-form-urlencoded', 'a=b'],
  [new Blob(['pixels'], { type: 'image/png' }), undefined, 'image/png', 'pixels'],
  [new TextEncoder().encode('bytes'), 'image/png', 'image/png', 'bytes'],
])('a body arrives with its type (%#)', async (body, type, sentType, sent) => {
  const echo = await echoOf({ body, headers: type && { 'content-type': type } })
  expect(echo.headers['content-type']).toMatch(sentType)
  expect(echo.body).toMatch(sent)
})

test.each([
  ['/notes', { headers: { 'X-User': 'Łucja' } }, 'ByteString'],
  ['/notes', { method: 'POST', body: 1n }, 'BigInt'],
  ['/notes', { method: 'POST', body: { photo: new Blob() } }, 'FormData'],
  ['/notes', { method: 'POST', body: { form } }, 'FormData'],
  ['/notes', { body: {} }, 'cannot have body'],
  ['http://', {}, 'Invalid URL'],
])('what cannot be sent says so, and is not retried (%#)', async (url, options, cause) => {
  const error = await failureOf(url, options)
  expect(error.message).toMatch(new RegExp(`^The request could not be made: .*${cause}`))
  expect(isRetryable(error)).toBe(false)
})

test('it asks for JSON, unless told otherwise', async () => {
  expect((await echoOf()).headers.accept).toMatch(/^application\/json(?!.*\*\/\*)/)
  expect(JSON.parse((await request(origin)).text).headers.accept).toMatch(/^application\/json/)
  expect((await echoOf({ headers: { accept: 'text/csv' } })).headers.accept).toBe('text/csv')
})

test.each([
  ['POST', 302, '/welcome', { body: PAGE }],
  ['POST', 303, '/login', { body: '{}' }],
  ['PUT', 307, '/users/sign_in', { body: '' }],
  ['DELETE', 302, '/welcome', { status: 404, body: PAGE }],
  ['GET', 302, '/welcome', { body: PAGE }],
])('a %s that a %i sends to %s fails, and says so', async (method, status, path, answer) => {
  const error = await failureOf(answering({ status, location: answering(answer, path) }), {
    method,
  })
  expect(error).toMatchObject({ kind: 'bad-reply', status: undefined })
  expect(error.message).toMatch(new RegExp(`redirected .*${path}.*sign in`))
})

test.each([
  [307, { method: 'POST', body: '[1]' }],
  [308, { method: 'POST', body: '[1]' }],
  [303, { method: 'GET', body: '' }],
])('a %i to JSON is followed', async (status, expected) => {
  const url = answering({ status, location: '/v2/notes' })
  expect(await requestJson(url, v.any(), { method: 'POST', body: [1] })).toMatchObject(expected)
})

test('a redirect to an SVG is not taken for a login page', async () => {
  const location = answering({ body: '<svg/>', 'content-type': 'image/svg+xml' })
  expect((await request(answering({ status: 302, location }))).text).toBe('<svg/>')
})

test.each([401, 502])('a %i after a redirect keeps its status', async (status) => {
  const url = answering({ status: 307, location: answering({ status, body: PAGE }, '/login') })
  expect(await failureOf(url, { method: 'POST' })).toMatchObject({ status, redirected: true })
})

test('a save that is answered with a web page fails, unless it asked for one', async () => {
  const url = answering({ body: PAGE })
  expect((await failureOf(url, { method: 'POST' })).message).toMatch('HTML instead of JSON')
  const { text } = await request(url, { method: 'POST', headers: { Accept: 'text/html' } })
  expect(text).toBe(PAGE)
})

test.each([
  ['application/problem+json', { title: 'Forbidden', detail: 'No credit.', message: 'error.403' }],
  ['application/problem+json', { type: 'about:blank', title: 'No credit' }],
  ['application/json', { error: 'Forbidden', message: ['No credit'] }],
  ['application/json', { error: 'No credit' }],
  ['application/json', { error: { code: 7, message: 'No credit' } }],
  ['application/json', { error: 'access_denied', error_description: 'No credit' }],
  ['application/json', { errors: [{ detail: 'No credit' }] }],
  ['application/json', { detail: [{ msg: 'No credit' }] }],
  ['text/plain', 'No credit\n'],
])('the message is found in %s %j', async (type, content) => {
  const body = typeof content === 'string' ? content : JSON.stringify(content)
  const error = await failureOf(answering({ status: 403, body, 'content-type': type }))
  expect(error.message).toBe('No credit (HTTP 403).')
})

test('an empty body suits only a schema that allows it', async () => {
  const url = answering({ status: 204 })
  await expect(requestJson(url, v.optional(v.string()))).resolves.toBeUndefined()
  await expect(requestJson(url, v.string())).rejects.toThrow('nothing instead of JSON')
})

test('a byte order mark is skipped', () => {
  expect(parseResponse('\uFEFF[1]', v.any())).toEqual([1])
})

test('an integer past 2^53 is never rounded', () => {
  const text = '{"id":9007199254740993,"note":"\\" 9007199254740993","pi":3.14159265358979323846}'
  expect(parseResponse(text, v.any())).toEqual({
    id: '9007199254740993',
    note: '" 9007199254740993',
    pi: Math.PI,
  })
  expect(() => parseResponse(text, v.object({ id: v.number() }))).toThrow(
    '"id" is 9007199254740993, which is too large',
  )
  expect(parseResponse('9007199254740994', v.number())).toBe(2 ** 53 + 2)
  expect(parseResponse('9007199254740994', v.string())).toBe('9007199254740994')
})

test.each([Infinity, 0, -1, NaN])('a timeout of %d waits for the response', async (timeoutMs) => {
  vi.useFakeTimers()
  vi.stubGlobal('fetch', async (_, { signal }) => {
    vi.advanceTimersByTime(3_600_000)
    signal.throwIfAborted()
    return new Response('Late')
  })
  expect((await request('/notes', { timeoutMs })).text).toBe('Late')
})
