import { afterEach, expect, test, vi } from 'vitest'
import { createErrorReporter } from './error-reporter'

afterEach(() => vi.unstubAllGlobals())

function setUp(respond, limit) {
  const messages = []
  vi.stubGlobal('fetch', async (_, { body }) => {
    messages.push(JSON.parse(body).message)
    return respond()
  })
  return [createErrorReporter({ url: '/errors', limit }), messages]
}

test('it sends each error once, up to the limit, whatever was thrown', () => {
  const [report, messages] = setUp(() => new Response(), 3)
  for (const error of [new Error('Late'), new Error('Late'), null, 'x'.repeat(9000), 'More'])
    report(error)
  expect(messages).toEqual(['Late', 'null', 'x'.repeat(2000)])
})

test('an object needs no prototype, and gives its message', () => {
  const [report, messages] = setUp(() => new Response())
  for (const error of [Object.create(null), { message: 'Late' }]) report(error)
  expect(messages).toEqual(['[object Object]', 'Late'])
})

const loginPage = {
  ok: true,
  redirected: true,
  headers: new Headers({ 'Content-Type': 'text/html' }),
}

test.each([
  ['dropped', 4, () => Promise.reject(new TypeError('Failed to fetch'))],
  ['refused', 2, () => new Response(null, { status: 503 })],
  ['redirected to a login page', 2, () => loginPage],
])('a report that was %s is sent again', async (_, requests, respond) => {
  const [report, messages] = setUp(respond, 2)
  await expect.poll(() => (report('Late'), messages)).toEqual(Array(requests).fill('Late'))
})

test('a report beyond the keepalive quota goes as an ordinary request, with the options', async () => {
  const arrived = []
  vi.stubGlobal('fetch', async (_, { keepalive, credentials, headers }) => {
    if (keepalive) throw new TypeError('Failed to fetch')
    arrived.push([credentials, headers.get('X-Key')])
    return new Response()
  })
  createErrorReporter({ url: '/errors', credentials: 'include', headers: { 'X-Key': 'k' } })('Late')
  await expect.poll(() => arrived).toEqual([['include', 'k']])
})
