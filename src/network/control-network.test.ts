import { createServer } from 'node:http'
import axios from 'axios'
import { delay, graphql, http, HttpResponse, passthrough, ws } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { controlNetwork, faults } from '.'

const API = 'https://api.example.test'
const server = setupServer(http.get(`${API}/me`, () => HttpResponse.json('ada')))
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => {
  server.resetHandlers()
  vi.useRealTimers()
  vi.restoreAllMocks()
})
afterAll(() => server.close())

function control(routes, options) {
  const network = controlNetwork(routes, options)
  server.use(...network.handlers)
  return network
}

const get = (path, init) => fetch(API + path, init).then((response) => response.json())

function counter(options) {
  let count = 0
  return control({ bump: http.all(`${API}/bump`, () => HttpResponse.json(++count)) }, options)
}

const clients = {
  fetch: async (body) => {
    const response = await fetch(`${API}/bump`, { method: 'POST', body: JSON.stringify(body) })
    if (!response.ok) throw new Error(`status code ${response.status}`)
    return response.json()
  },
  'axios over http': async (body) => (await axios.post(`${API}/bump`, body, { proxy: false })).data,
  'axios over fetch': async (body) =>
    (await axios.post(`${API}/bump`, body, { adapter: 'fetch' })).data,
}

describe.each(Object.entries(clients))('with %s', (_, bump) => {
  test('a held request is overtaken at the server', async () => {
    const network = counter()
    const hold = network.holdNextRequest('bump')
    const first = bump({ n: 1 })
    expect(await hold.reached).toMatchObject({ url: `${API}/bump`, body: { n: 1 }, applied: false })
    expect(await bump({ n: 2 })).toBe(1)
    await hold.release()
    expect(await first).toBe(2)
  })

  test('a held response has been applied, and release waits until the client has it', async () => {
    const network = counter()
    const hold = network.holdNextResponse('bump')
    const results = []
    for (const n of [1, 2]) void bump({ n }).then((result) => results.push(result))
    await network.settled()
    expect(results).toEqual([2])
    await hold.release()
    expect(results).toEqual([2, 1])
    expect(network.requests('bump')).toMatchObject([
      { outcome: 'answered', status: 200 },
      { outcome: 'answered', status: 200 },
    ])
  })

  test('a request can fail before the server acts, or after', async () => {
    const network = counter()
    network.failNext('bump', faults.status(500))
    await expect(bump({})).rejects.toThrow('status code 500')
    const hold = network.holdNextResponse('bump')
    const lost = bump({}).catch(() => 'lost')
    await hold.fail(faults.drop())
    expect([await lost, await bump({})]).toEqual(['lost', 2])
    expect(network.requests()).toMatchObject([
      { applied: false, status: 500 },
      { applied: true, outcome: 'dropped' },
      { applied: true, status: 200 },
    ])
  })

  test('settled waits for the requests that responses set off', async () => {
    const network = counter()
    const done = vi.fn()
    const again = () => bump({})
    void again().then(again).then(again).then(done)
    await network.settled()
    expect(done).toHaveBeenCalledWith(3)
  })
})

test('GraphQL operations on one URL are told apart, and get their variables', async () => {
  const link = graphql.link(`${API}/graphql`)
  const network = control({
    user: link.query('User', ({ variables }) => HttpResponse.json({ data: variables })),
    rename: link.mutation('Rename', () => HttpResponse.json({ data: { ok: true } })),
  })
  const send = (query, variables) =>
    get('/graphql', { method: 'POST', body: JSON.stringify({ query, variables }) })
  const hold = network.holdNextResponse('user')
  network.failNext('rename', faults.json({ errors: [{ message: 'Taken' }] }))
  const rename = send('mutation Rename { ok }')
  const user = send('query User($id: ID) { id }', { id: 7 })
  expect(await rename).toEqual({ errors: [{ message: 'Taken' }] })
  await hold.release()
  expect(await user).toEqual({ data: { id: 7 } })
})

test('a resolver gets its params and an unread body, with no header added', async () => {
  control({
    echo: http.put(`${API}/notes/:id`, async ({ request, params }) =>
      HttpResponse.json([params.id, await request.text(), [...request.headers.keys()]]),
    ),
  })
  const request = new Request(`${API}/notes/3#top`, { method: 'PUT', body: 'Buy oil' })
  expect(await (await fetch(request)).json()).toEqual(['3', 'Buy oil', ['content-type']])
})

test('other handlers answer while a route is held, and settled waits for them', async () => {
  server.use(http.get(`${API}/slow`, () => delay(60).then(() => HttpResponse.json('slow'))))
  const network = counter()
  network.holdAll('bump')
  const results = []
  for (const path of ['/bump', '/me', '/slow']) void get(path).then((it) => results.push(it))
  await network.settled()
  expect(results).toEqual(['ada', 'slow'])
  expect(network.requests()).toMatchObject([{ path: '/bump', outcome: 'pending' }])
})

test('a request that never ends is named, and can be ignored', async () => {
  server.use(http.get(`${API}/events`, () => delay('infinite')))
  const strict = counter({ timeoutMs: 200 })
  const lenient = counter({ ignore: (url) => url.endsWith('/events') })
  void get('/events')
  await expect(strict.settled()).rejects.toThrow(/did not settle[^]*GET https:.*\/events/)
  await lenient.settled()
})

test('a resolver that returns nothing leaves the request to the next handler', async () => {
  const network = control({
    spy: http.get(`${API}/*`, () => undefined),
    note: http.get(`${API}/note`, () => HttpResponse.json('note')),
  })
  expect(await get('/me')).toBe('ada')
  const hold = network.holdNextResponse('note')
  const note = get('/note')
  await hold.release()
  expect(await note).toBe('note')
  expect(network.requests()).toMatchObject([
    { route: 'spy', passedOn: true, applied: false, status: 200 },
    { route: 'note', passedOn: false, applied: true },
  ])
})

test('a request that passes through is held before the real server sees it', async () => {
  let hits = 0
  const real = createServer((_, response) => response.end(String(++hits)))
  await new Promise((resolve) => real.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void real.close().closeAllConnections())
  const url = `http://127.0.0.1:${real.address().port}/`
  const network = control({ real: http.get(url, passthrough) })
  const hold = network.holdNextRequest('real')
  const done = vi.fn()
  void fetch(url)
    .then((response) => response.text())
    .then(done)
  await network.settled()
  expect(hits).toBe(0)
  await hold.release()
  expect(done).toHaveBeenCalledWith('1')
})

test('what a resolver throws is held like a response, and then handled by MSW', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const network = control({
    bug: http.get(`${API}/bug`, () => Promise.reject(new Error('Oops'))),
    denied: http.get(`${API}/denied`, () => Promise.reject(HttpResponse.json(0, { status: 403 }))),
  })
  const holds = [network.holdNextResponse('bug'), network.holdNextResponse('denied')]
  const bug = get('/bug')
  void get('/denied')
  for (const hold of holds) await hold.release()
  expect(await bug).toMatchObject({ message: 'Oops' })
  expect(network.requests().map(({ status }) => status)).toEqual([500, 403])
})

test('a once handler answers once, is not used up by a fault, and can be restored', async () => {
  const network = control({
    guest: http.get(`${API}/me`, () => HttpResponse.json('guest'), { once: true }),
  })
  network.failNext('guest', faults.json('fault'))
  expect([await get('/me'), await get('/me')]).toEqual(['fault', 'guest'])
  network.failNext('guest', faults.json('fault'))
  expect(await get('/me')).toBe('ada')
  server.restoreHandlers()
  expect([await get('/me'), await get('/me')]).toEqual(['fault', 'guest'])
})

test('a request that is aborted at once uses up no fault', async () => {
  const network = counter()
  network.failNext('bump', faults.json('fault'))
  const controller = new AbortController()
  const aborted = get('/bump', { signal: controller.signal }).catch((error) => error.name)
  controller.abort()
  expect(await Promise.all([aborted, get('/bump')])).toEqual(['AbortError', 'fault'])
  expect(network.requests().map(({ outcome }) => outcome)).toEqual(['aborted', 'answered'])
})

test('a request that is aborted while held is logged so, and can still be released', async () => {
  const network = counter()
  const hold = network.holdNextResponse('bump')
  const controller = new AbortController()
  const aborted = get('/bump', { signal: controller.signal }).catch((error) => error.name)
  await hold.reached
  controller.abort()
  await hold.release()
  expect(await aborted).toBe('AbortError')
  expect(network.requests()).toMatchObject([{ applied: true, outcome: 'aborted' }])
})

test('the request that follows a redirect can be held', async () => {
  const network = control({
    old: http.get(`${API}/old`, () => HttpResponse.redirect(`${API}/new`)),
    moved: http.get(`${API}/new`, () => HttpResponse.json('here')),
  })
  const hold = network.holdNextResponse('moved')
  const result = get('/old')
  await hold.release()
  expect(await result).toBe('here')
})

test('a hold that nothing reaches lists the requests that were seen', async () => {
  const network = counter({ timeoutMs: 500 })
  await get('/bump')
  const hold = network.holdNextResponse('bump')
  await get('/me')
  await axios.get(`${API}/me?via=axios`, { proxy: false })
  const message = `No "bump" request has reached this hold.
Requests seen:
  GET ${API}/bump → 200 (bump)
  GET ${API}/me (reached no route)
  GET ${API}/me?via=axios (reached no route)`
  await expect(hold.release()).rejects.toThrow(message)
  await expect(hold.reached).rejects.toThrow(message)
})

test('a wrong route name, and a route that is no request handler, are refused', () => {
  expect(() => counter().failNext('bmup', faults.drop())).toThrow('The routes are: bump.')
  const chat = ws.link('wss://api.example.test').addEventListener('connection', () => undefined)
  expect(() => controlNetwork({ chat })).toThrow('The route "chat" must be one handler')
})

test('holds work under fake timers, and a resolver that waits on one is explained', async () => {
  vi.useFakeTimers()
  const network = counter()
  const hold = network.holdNextResponse('bump')
  const result = get('/bump')
  await hold.release()
  expect(await result).toBe(1)

  const stuck = control({ slow: http.get(`${API}/slow`, () => delay(50)) }, { timeoutMs: 200 })
  void get('/slow')
  await expect(stuck.settled()).rejects.toThrow('Timers are fake')
})

test('takeOver lists what waits at each stage, for a panel to decide', async () => {
  const network = counter()
  const onChange = vi.fn()
  const { waiting, end } = network.takeOver(onChange)
  const results = Promise.all([get('/bump?a'), get('/bump?b'), get('/bump?c')])
  await network.settled()
  waiting()[2].decide()
  waiting()[1].decide(faults.json('fault'))
  await network.settled()
  expect(waiting().map(({ request, stage }) => [request.path, stage])).toEqual([
    ['/bump?a', 'request'],
    ['/bump?c', 'reply'],
  ])
  end()
  expect(await results).toEqual([2, 'fault', 1])
  expect(onChange).toHaveBeenCalled()
})

test('conditions delay or fail each request', async () => {
  const draws = [{ oneWayMs: 20 }, { oneWayMs: 0, fault: faults.json('fault') }, { oneWayMs: 0 }]
  counter({ conditions: () => draws.shift() })
  expect(await Promise.all([get('/bump'), get('/bump'), get('/bump')])).toEqual([2, 'fault', 1])
})

test('a closed network matches nothing', async () => {
  control({ me: http.get(`${API}/me`, () => HttpResponse.json('guest')) }).close()
  expect(await get('/me')).toBe('ada')
})
