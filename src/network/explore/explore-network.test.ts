import axios from 'axios'
import { delay, graphql, http, HttpResponse } from 'msw'
import { setupServer } from 'msw/node'
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { exploreNetwork, faults, OrderError } from '..'

const API = 'https://api.example.test'
const server = setupServer()
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }))
afterEach(() => vi.useRealTimers())
afterAll(() => server.close())

let served = []
const query = (request) => new URL(request.url).searchParams.get('q')
const echo = ({ request }) => {
  served.push(query(request))
  return HttpResponse.json(query(request))
}

const explore = (options) =>
  exploreNetwork({
    routes() {
      served = []
      return { search: http.all(`${API}/search`, echo) }
    },
    install: (handlers) => server.resetHandlers(...handlers),
    timeoutMs: 30_000,
    ...options,
  })
const failureOf = (options) =>
  explore(options).then(
    () => expect.unreachable(),
    (error) => error,
  )

const search = (q, init) =>
  fetch(`${API}/search?q=${q}`, init).then((response) => (response.ok ? response.json() : 'error'))
const searchWithAxios = async (q) => (await axios(`${API}/search?q=${q}`, { proxy: false })).data

/** A test that sends these at once, and gives `check` the responses in the order that they came. */
const sending =
  (queries, check = () => undefined, send = search) =>
  async (network) => {
    const got = []
    for (const q of queries) void send(q).then((result) => got.push(result))
    await network.deliverAll()
    expect(got).toHaveLength(queries.length)
    check(got)
  }
const lastWins = (queries) => sending(queries, (got) => expect(got.at(-1)).toBe(queries.at(-1)))

describe('the orders', () => {
  // n requests of two steps each can be interleaved in (2n)! / 2^n ways.
  test.each([
    [['a'], 1, 1],
    [['a', 'b'], 6, 2 * 2],
    [['a', 'b', 'c'], 90, 6 * 6],
  ])(
    '%j has %i, with every order at the server and at the client',
    async (queries, runs, pairs) => {
      const seen = new Set()
      const result = await explore({
        test: sending(queries, (got) => seen.add(`${served} ${got}`)),
      })
      expect([result, seen.size]).toEqual([{ runs, exhaustive: true }, pairs])
    },
  )

  test('axios over http has the same', async () => {
    const result = await explore({ test: sending(['a', 'b'], undefined, searchWithAxios) })
    expect(result).toEqual({ runs: 6, exhaustive: true })
  })

  // A request that fails has one step, so it goes in any of 3 places around the other's two.
  test.each([
    [{ faults: [faults.status(500)] }, 6 + 2 * 3],
    [{ faults: [faults.status(500), faults.status(404)] }, 6 + 2 * 2 * 3],
    [{ faults: [faults.status(500)], maxFaults: 2 }, 6 + 2 * 3 + 2],
    [{ responseFaults: [faults.status(502)] }, 6 + 2 * 6],
  ])('faults add to them: case %#', async (options, runs) => {
    expect(await explore({ ...options, test: sending(['a', 'b']) })).toEqual({
      runs,
      exhaustive: true,
    })
  })

  test('a request that a response sets off joins in', async () => {
    const twice = (q) => (q === 'a' ? search(q).then(() => search('then')) : search(q))
    // Two steps among a chain of four: 6 choose 2.
    expect((await explore({ test: sending(['a', 'b'], undefined, twice) })).runs).toBe(15)
  })

  test('deliverInOrder adds none, and each deliverAll multiplies them', async () => {
    const { runs } = await explore({
      async test(network) {
        const scene = Promise.all([search('x'), search('y')])
        await network.deliverInOrder()
        expect([await scene, served]).toEqual([
          ['x', 'y'],
          ['x', 'y'],
        ])
        await sending(['a', 'b'])(network)
        await sending(['c', 'd'])(network)
      },
    })
    expect(runs).toBe(6 * 6)
  })

  test('past maxRuns they are sampled, the same for the same seed', async () => {
    async function sample(seed) {
      const orders = []
      const test = sending([...'abcde'], (got) => orders.push(`${served} ${got}`))
      expect(await explore({ test, seed, maxRuns: 10 })).toEqual({ runs: 10, exhaustive: false })
      return orders
    }
    const first = await sample(1)
    expect(new Set(first.map((order) => order[0])).size).toBeGreaterThan(2)
    expect(await sample(1)).toEqual(first)
    expect(await sample(2)).not.toEqual(first)
  })

  test('exactly maxRuns of them is still exhaustive', async () => {
    expect((await explore({ test: sending(['a', 'b']), maxRuns: 6 })).exhaustive).toBe(true)
  })

  test.each([
    ['GET', ['ab']],
    ['PUT', ['a,ab', 'ab,a']],
  ])('an aborted %s reaches the server in these: %j', async (method, expected) => {
    const orders = new Set()
    await explore({
      async test(network) {
        const controller = new AbortController()
        search('a', { method, signal: controller.signal }).catch(() => undefined)
        await network.settled()
        controller.abort()
        await sending(['ab'], () => orders.add(served.join()))(network)
      },
    })
    expect([...orders]).toEqual(expected)
  })

  test('a once handler goes to whichever request reaches the server first', async () => {
    const results = new Set()
    const { runs } = await explore({
      routes: () => ({
        first: http.get(`${API}/search`, () => HttpResponse.json('first'), { once: true }),
        search: http.get(`${API}/search`, echo),
      }),
      test: sending(['a', 'b'], (got) => results.add(got.toSorted().join())),
    })
    expect([runs, [...results]]).toEqual([6, ['b,first', 'a,first']])
  })

  test('the test’s own rules still apply', async () => {
    await explore({
      test(network) {
        network.failNext('search', faults.status(500))
        return sending(['a', 'b'], (got) => expect(got.toSorted()).toEqual(['b', 'error']))(network)
      },
      maxRuns: 1,
    })
  })

  test('with server.use, other handlers go on, and no earlier run’s do', async () => {
    server.resetHandlers(http.get(`${API}/search`, ({ request }) => HttpResponse.json(request.url)))
    let calls = 0
    const { runs } = await explore({
      routes: () => ({ spy: http.get(`${API}/search`, () => void calls++) }),
      install: (handlers) => server.use(...handlers),
      test: sending(['a', 'b']),
    })
    expect([runs, calls]).toEqual([2, 4])
  })
})

describe('a failure', () => {
  test('is told in plain steps, with a replay string', async () => {
    const error = await failureOf({ test: lastWins(['a', 'ab']) })
    expect(error).toBeInstanceOf(OrderError)
    expect(error.cause).toMatchObject({ actual: 'a', expected: 'ab' })
    expect(error.message).toBe(`The test failed when:
  the response to \`GET /search?q=ab\` came before the response to \`GET /search?q=a\`

expected 'a' to be 'ab' // Object.is equality

Step by step:
  1. \`GET /search?q=a\` reached the server
  2. \`GET /search?q=ab\` reached the server
  3. the response to \`GET /search?q=ab\` arrived
  4. the response to \`GET /search?q=a\` arrived

To run only this order, pass replay: '${error.replay}'`)
    expect(error.replay).toBe('v1:search.1.send,search.2.send,search.2.respond,search.1.respond')
  })

  test.each([1, 2, 3])('is shrunk to what matters, from seed %i', async (seed) => {
    const { message } = await failureOf({
      seed,
      faults: [faults.status(500)],
      label: query,
      test: sending([...'abcde'], (got) => {
        if (got.includes('c') && got.includes('d')) {
          expect(got.indexOf('c')).toBeLessThan(got.indexOf('d'))
        }
      }),
    })
    expect(message).toMatch(/^.*\n {2}the response to `d` came before the response to `c`\n\n/)
  })

  test('names a race at the server', async () => {
    const test = sending(['a', 'b'], () => expect(served).toEqual(['a', 'b']))
    const { message } = await failureOf({ test, label: query })
    expect(message).toMatch(/^.*\n {2}`b` reached the server before `a`\n\n/)
  })

  test.each([
    ['faults', '`b` failed with HTTP 503, and the server did not act on it'],
    ['responseFaults', 'the response to `b` was lost to HTTP 503, after the server had acted'],
  ])('names one of the %s, which can be replayed', async (option, text) => {
    const options = {
      [option]: [faults.status(503)],
      label: query,
      test: sending(['a', 'b', 'c'], (got) => expect(got).toContain('b')),
    }
    const { message, replay } = await failureOf(options)
    expect(message).toContain(`The test failed when:\n  ${text}\n\n`)
    expect((await failureOf({ ...options, replay })).message).toBe(message)
  })

  test('names GraphQL requests by operation, and numbers identical ones', async () => {
    let count = 0
    const body = JSON.stringify({ query: 'mutation Like { likes }', variables: { id: 1 } })
    const like = () => fetch(`${API}/graphql`, { method: 'POST', body }).then((it) => it.json())
    const { message } = await failureOf({
      routes() {
        count = 0
        return { like: graphql.mutation('Like', () => HttpResponse.json({ data: ++count })) }
      },
      test: sending([1, 2], (got) => expect(got.at(-1).data).toBe(2), like),
    })
    expect(message).toContain('`mutation Like {"id":1}` #2 came before the response to `mutation')
  })

  test('can come while deliverAll is under way', async () => {
    const options = {
      faults: [faults.drop()],
      test: (network) => Promise.all([search('a'), search('b'), network.deliverAll()]),
    }
    const { message, replay } = await failureOf(options)
    expect(message).toMatch(/^The test failed when:\n.* failed with a dropped connection.*\n\n/)
    expect((await failureOf({ ...options, replay })).message).toBe(message)
  })

  test('names a retry that was too long to wait for, and no other timer', async () => {
    vi.useFakeTimers()
    const retrying = (q) => search(q).catch(() => delay(1000).then(() => search(q)))
    const options = {
      faults: [faults.drop()],
      advanceTimers: vi.advanceTimersByTime,
      cleanup: vi.clearAllTimers,
      test(network) {
        clearTimeout(setTimeout(() => undefined, 600))
        setTimeout(() => undefined, 300_000)
        return sending(['a'], undefined, retrying)(network)
      },
    }
    expect((await failureOf(options)).message).toContain('A timer of 1000 ms had yet to fire')
    expect(await explore({ ...options, maxTimerMs: 1000 })).toEqual({ runs: 2, exhaustive: true })
    const other = await failureOf({
      ...options,
      test: (network) => options.test(network).then(expect.unreachable),
    })
    expect(other.message).not.toContain('A timer')
  })

  test('says so if the order is not to blame, and lists what was not delivered', async () => {
    const { message, runs } = await failureOf({
      async test(network) {
        void search('a')
        await network.settled()
        throw new Error('No results')
      },
    })
    expect(runs).toBe(1)
    expect(message).toMatch(
      /no request failed or was overtaken[^]*deliverAll\(\):\n {2}GET \/search/,
    )
  })
})

describe('replay', () => {
  const replay = 'v1:search.1.send,search.2.send,search.2.respond,search.1.respond'

  test('runs that order alone, with the same result every time', async () => {
    const test = vi.fn(lastWins(['a', 'ab']))
    for (let time = 0; time < 10; time++) {
      expect(await failureOf({ test, replay })).toMatchObject({ name: 'OrderError', replay })
    }
    expect(test).toHaveBeenCalledTimes(10)
  })

  test('passes once the test does', async () => {
    const result = await explore({ test: sending(['a', 'ab']), replay })
    expect(result).toEqual({ runs: 1, exhaustive: false })
  })

  test('holds any route name', async () => {
    const routes = () => ({ "Ada's list, v1.2": http.get(`${API}/search`, echo) })
    const options = { routes, test: lastWins(['a', 'ab']) }
    const { replay } = await failureOf(options)
    expect((await failureOf({ ...options, replay })).replay).toBe(replay)
  })

  test.each([
    ['', 'does not start with "v1:"'],
    ['v2:search.1.send', 'in format v2'],
    ['v1:search.1.se', '"search.1.se" is not a step'],
    ['v1:%.1.send', '"%.1.send" is not a step'],
    ['v1:list.1.send', 'out of date: step 1 is list.1.send, but the test can do search.1.send or'],
    ['v1:search.1.send.fault0', 'out of date: step 1'],
    ['v1:search.1.send', 'out of date: it ends after 1'],
    [`${replay},search.3.send`, 'out of date: step 5 is search.3.send'],
  ])('refuses %j', async (replay, message) => {
    await expect(explore({ test: sending(['a', 'ab']), replay })).rejects.toThrow(message)
  })
})

describe('timers', () => {
  const later = (ms) => (q) => delay(ms).then(() => search(q))

  test('a debounced request is waited for, but not a long or cancelled timer', async () => {
    const original = setTimeout
    const { runs } = await explore({
      maxTimerMs: 100_000,
      async test(network) {
        clearTimeout(setTimeout(() => undefined, 99_000))
        const long = setTimeout(() => undefined, 101_000)
        await sending(['a', 'b'], undefined, (q) => (q === 'a' ? search(q) : later(80)(q)))(network)
        clearTimeout(long)
      },
    })
    expect([runs, setTimeout]).toEqual([6, original])
  })

  test('a long chain of immediates is waited for', async () => {
    async function afterWork(q) {
      for (let slice = 0; slice < 2000; slice++) await new Promise(setImmediate)
      return search(q)
    }
    expect((await explore({ test: sending(['a'], undefined, afterWork) })).runs).toBe(1)
  })

  test('fake ones are advanced, in the client and in a resolver', async () => {
    vi.useFakeTimers()
    const { runs } = await explore({
      routes: () => ({
        search: http.get(`${API}/search`, (info) => delay(400).then(() => echo(info))),
      }),
      advanceTimers: vi.advanceTimersByTime,
      test: sending(['a', 'b'], undefined, later(300)),
    })
    expect([runs, vi.isFakeTimers()]).toEqual([6, true])
  })

  test('fake ones are advanced for settled too', async () => {
    vi.useFakeTimers()
    await explore({
      advanceTimers: vi.advanceTimersByTime,
      async test(network) {
        void later(300)('a')
        await network.settled()
        expect(network.requests()).toHaveLength(1)
        await network.deliverAll()
      },
    })
  })

  test('fake ones need advanceTimers only if one is waiting', async () => {
    vi.useFakeTimers()
    expect((await explore({ test: sending(['a', 'b']) })).runs).toBe(6)
    await expect(explore({ test: sending(['a'], undefined, later(300)) })).rejects.toThrow(
      'Timers are fake, and one of 300 ms is waiting',
    )
  })

  test('fake ones that are turned on too late to be advanced are refused', async () => {
    const test = (network) => vi.useFakeTimers() && network.deliverAll()
    await expect(explore({ test, advanceTimers: vi.advanceTimersByTime })).rejects.toThrow(
      'Turn fake timers on before',
    )
  })
})

describe('a clear error is given for', () => {
  test('a client that never stops, even if the test catches it', async () => {
    const poll = () => search('a').then(poll)
    await expect(
      explore({
        async test(network) {
          void poll()
          await network.deliverAll().catch(() => undefined)
        },
      }),
    ).rejects.toThrow(/never stops requesting: it sent more than 100[^]*GET \/search\?q=a/)
  })

  test('a timer that repeats for ever', async () => {
    let timer
    const tick = () => (timer = setTimeout(tick, 50))
    onTestFinished(() => clearTimeout(timer))
    await expect(
      explore({ timeoutMs: 300, test: (network) => tick() && network.deliverAll() }),
    ).rejects.toThrow(/never stops[^]*a timer of 50 ms/)
  })

  test('a client that polls on an interval, but not one that only ticks', async () => {
    vi.useFakeTimers()
    const every = (tick) => (network) => setInterval(tick, 100) && sending(['a'])(network)
    const options = { advanceTimers: vi.advanceTimersByTime, cleanup: vi.clearAllTimers }
    expect((await explore({ ...options, test: every(() => undefined) })).runs).toBe(1)
    await expect(
      explore({ ...options, timeoutMs: 500, test: every(() => search('b')) }),
    ).rejects.toThrow(/never stops[^]*an interval of 100 ms/)
  })

  test('a test that sends other requests each time', async () => {
    let run = 0
    const test = (network) => sending(run++ === 0 ? ['a', 'b'] : ['a', 'b', 'c'])(network)
    await expect(explore({ test })).rejects.toThrow('not deterministic: at the start')
  })

  test('a cache that outlives the first run', async () => {
    let cached
    const test = (network) => (cached ??= [search('a'), search('b')]) && network.deliverAll()
    await expect(explore({ test })).rejects.toThrow('not deterministic: at the start')
  })

  test.each([
    ['once', (run) => run === 2],
    ['from the second run on', (run) => run >= 2],
  ])('a test that fails %s, whatever the order', async (_, fails) => {
    let run = 0
    const test = sending(['a', 'b'], () => expect(fails(++run)).toBe(false))
    await expect(explore({ test })).rejects.toThrow('not deterministic: the same order')
  })

  test('requests that reach no route', async () => {
    const other = http.get(`${API}/search`, echo)
    await expect(
      explore({
        routes: () => ({ search: http.get(`${API}/serach`, echo) }),
        install: (handlers) => server.resetHandlers(...handlers, other),
        test: sending(['a']),
      }),
    ).rejects.toThrow(/No request reached a route[^]*search\?q=a[^]*search: GET .*serach/)
  })

  test.each([
    ['never delivers', { test: () => undefined }, 'never called deliverAll()'],
    ['does not await', { test: (network) => void network.deliverAll() }, 'must await'],
    [
      'asserts without awaiting',
      { test: (network) => network.deliverAll() && expect.unreachable() },
      'must await',
    ],
    ['does not call a fault', { faults: [faults.drop] }, 'faults must be an array such as'],
    ['gives a status as a fault', { responseFaults: [500] }, 'responseFaults must be an array'],
    ['gives a fault alone', { faults: faults.drop() }, 'faults must be an array such as'],
    ['awaits a response first', { test: () => search('a'), timeoutMs: 300 }, 'without calling'],
    ['may not run', { maxRuns: 0 }, 'maxRuns must be a number, and at least 1'],
    ['has been stopped', { signal: AbortSignal.abort() }, 'aborted'],
  ])('a test that %s', async (_, options, message) => {
    await expect(explore(options)).rejects.toThrow(message)
  })
})
