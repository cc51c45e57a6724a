import axios from 'axios'
import { http, HttpResponse } from 'msw'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { controlNetwork, exploreNetwork, faults } from '.'
import { mswWorker } from '../mocks/worker'

// A page can have only one worker, and the stories have theirs from `setupWorker` already.
let worker
beforeAll(async () => {
  worker = await mswWorker()
})

const API = 'https://api.example.test'

function install(handlers) {
  // Whatever a test leaves unanswered stays on this machine.
  worker.use(...handlers, http.all(`${API}/*`, HttpResponse.error))
  onTestFinished(() => worker.resetHandlers())
}

const routes = () => ({
  echo: http.post(`${API}/echo`, async ({ request }) => HttpResponse.json(await request.json())),
})
const post = (body, signal) =>
  fetch(`${API}/echo`, { method: 'POST', body: JSON.stringify(body), signal }).then((response) =>
    response.json(),
  )
const clients = {
  fetch: post,
  'axios over XMLHttpRequest': async (body, signal) =>
    (await axios.post(`${API}/echo`, body, { signal })).data,
}

test.each(Object.entries(clients))('through a worker, %s is held and failed', async (_, send) => {
  const network = controlNetwork(routes())
  install(network.handlers)
  const controller = new AbortController()
  const results = []
  const record = (promise) =>
    promise.then(
      ({ n }) => results.push(n),
      () => results.push('failed'),
    )
  const holds = []
  for (const n of [1, 2, 3]) {
    holds.push(network.holdNextResponse('echo'))
    void record(send({ n }, n === 3 ? controller.signal : undefined))
    await holds.at(-1).reached
  }
  controller.abort()
  await holds[1].release()
  await holds[0].fail(faults.drop())
  await holds[2].release()
  expect(results).toEqual(['failed', 2, 'failed'])
  expect(network.requests().map(({ outcome }) => outcome)).toEqual([
    'dropped',
    'answered',
    'aborted',
  ])
})

test.each([
  ['at once', () => undefined],
  ['on its way', () => new Promise((resolve) => setTimeout(resolve))],
  ['just after it has left', () => Promise.resolve()],
])('a request is answered although an identical one was aborted %s', async (_, pause) => {
  const network = controlNetwork(routes())
  install(network.handlers)
  for (let time = 0; time < 10; time++) {
    const controller = new AbortController()
    post({ n: 1 }, controller.signal).catch(() => undefined)
    const paused = pause()
    if (paused) await paused
    controller.abort()
    let result
    void post({ n: 1 }).then((body) => (result = body))
    await network.settled()
    expect(result).toEqual({ n: 1 })
  }
})

test.each(Object.entries(clients))('through a worker, %s is explored', async (_, send) => {
  const sending = (count, check) => async (network) => {
    const got = []
    for (let n = 1; n <= count; n++) {
      // The first is the largest, so that the worker may well hand it over last.
      void send({ n, padding: n === 1 ? 'x'.repeat(200_000) : '' }).then(() => got.push(n))
    }
    await network.deliverAll()
    check(got)
  }
  const options = { routes, install, timeoutMs: 30_000, label: ({ body }) => body.n }
  await expect(
    exploreNetwork({ ...options, test: sending(2, (got) => expect(got).toEqual([1, 2])) }),
  ).rejects.toThrow('the response to `2` came before the response to `1`')
  expect(
    await exploreNetwork({ ...options, test: sending(3, (got) => expect(got).toHaveLength(3)) }),
  ).toEqual({ runs: 90, exhaustive: true })
})
