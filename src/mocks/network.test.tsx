import { http, HttpResponse } from 'msw'
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { createNetwork, createTaskBackend, faults, startMockWorker, withClock } from '.'
import { seededRandom } from '../network/seeded-random'
import { drawConditions } from './profiles'

beforeAll(startMockWorker)

function counter() {
  const backend = {
    count: 0,
    routes: { bump: http.post('/bump', () => HttpResponse.json(++backend.count)) },
  }
  const network = createNetwork(backend)
  onTestFinished(network.close)
  const bump = (init) =>
    fetch(`${network.url}/bump`, { method: 'POST', ...init }).then((response) => response.json())
  return { network, backend, bump }
}

test('each network has its own backend', async () => {
  const [one, two] = [counter(), counter()]
  expect([await one.bump(), await one.bump(), await two.bump()]).toEqual([1, 2, 1])
})

test('requests reach the server in the order that they were sent', async () => {
  const { bump } = counter()
  const bodies = ['x'.repeat(2_000_000), '', 'x'.repeat(100_000), '']
  expect(await Promise.all(bodies.map((body) => bump({ body })))).toEqual([1, 2, 3, 4])
})

test('a held request is not applied, so a later one can overtake it', async () => {
  const { network, bump } = counter()
  const hold = network.holdNextRequest('bump')
  const first = bump()
  expect(await bump()).toBe(1)
  await hold.release()
  expect(await first).toBe(2)
})

test('a held response has been applied, and failing it loses only the response', async () => {
  const { network, backend, bump } = counter()
  const hold = network.holdNextResponse('bump')
  const response = bump().catch((error) => error)
  await hold.fail(faults.drop())
  expect(await response).toBeInstanceOf(TypeError)
  expect(backend.count).toBe(1)
  expect(network.requests('bump')).toMatchObject([{ applied: true, outcome: 'dropped' }])
})

test('releasing a hold that nothing reached is an error', async () => {
  await expect(counter().network.holdNextResponse('bump').release()).rejects.toThrow(
    'No "bump" request',
  )
})

test('a request that is aborted at once is logged, and uses up no fault', async () => {
  const { network, bump } = counter()
  network.failNext('bump', faults.status(500, 'No'))
  const controller = new AbortController()
  const aborted = bump({ signal: controller.signal }).catch((error) => error.name)
  controller.abort()
  expect([await aborted, await bump(), await bump()]).toEqual(['AbortError', { message: 'No' }, 1])
  expect(network.log.entries().map(({ outcome }) => outcome)).toEqual([
    'aborted',
    'answered',
    'answered',
  ])
})

test('settled waits for bodies to be read, and for the requests that those lead to', async () => {
  const { network, bump } = counter()
  const done = vi.fn()
  void bump()
    .then(() => bump())
    .then(() => bump())
    .then(done)
  await network.settled()
  expect(done).toHaveBeenCalledWith(3)
})

test('offline, nothing reaches the server', async () => {
  const { network, backend, bump } = counter()
  network.setProfile('offline')
  await expect(bump()).rejects.toThrow(TypeError)
  expect(backend.count).toBe(0)
})

test('the flaky profile fails some requests, the same ones for the same seed', () => {
  const failures = (random) =>
    Array.from({ length: 40 }, () => 'fault' in drawConditions('flaky', random))
  expect(failures(seededRandom(1))).toEqual(failures(seededRandom(1)))
  expect(new Set(failures(seededRandom(1)))).toEqual(new Set([true, false]))
})

test('the fake clock fires timers in order when advanced, and the rest on real time afterwards', async () => {
  const fired = []
  const leftOver = Promise.withResolvers()
  await withClock(async (clock) => {
    const start = Date.now()
    setTimeout(() => fired.push('late'), 2000)
    setTimeout(() => fired.push('early'), 1000)
    clearTimeout(setTimeout(() => fired.push('cleared'), 500))
    setTimeout(leftOver.resolve, 2001, 'handed back')
    await clock.advance(999)
    expect(fired).toEqual([])
    await clock.advance(1001)
    expect([fired, Date.now() - start, clock.pending()]).toEqual([['early', 'late'], 2000, 1])
  })
  expect(await leftOver.promise).toBe('handed back')
})

test.each([
  ['create', 'POST', '/tasks'],
  ['update', 'PATCH', '/tasks/1'],
])('the task backend refuses to %s a task without a title', async (_, method, path) => {
  const network = createNetwork(createTaskBackend([{ owner: 'ada', title: 'Oil the gate' }]))
  onTestFinished(network.close)
  const body = JSON.stringify({ key: 'k', owner: 'ada', title: ' ', done: false })
  expect((await fetch(network.url + path, { method, body })).status).toBe(422)
})

test('a socket that no backend serves is reported, and one to a closed network is not', async () => {
  const errors = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  onTestFinished(() => errors.mockRestore())
  const [{ network: socketless }, { network: closed }] = [counter(), counter()]
  closed.close()
  const urls = [
    `${closed.socketUrl}/late`,
    `${socketless.socketUrl}/socketless`,
    `ws://${location.host}/api/stray`,
  ]
  const sockets = urls.map((url) => new WebSocket(url))
  await expect.poll(() => errors.mock.calls.join()).toMatch(/^[^,]*socketless,[^,]*stray$/)
  for (const socket of sockets) socket.close()
})
