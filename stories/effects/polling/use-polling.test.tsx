import { http, HttpResponse } from 'msw'
import { startTransition, useLayoutEffect, useState } from 'react'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createNetwork, faults, withClock } from 'react-pattern-catalog/mocks'
import { usePolling } from 'react-pattern-catalog/patterns/use-polling'
import { mockBrowserState } from '#stories/support/browser-state/mock-browser-state'
import { renderHook } from '#stories/support/testing/render-hook'
import { createExportBackend } from './backend'

test('a stale response that arrives just as the URL changes is ignored', async () => {
  // Without the mock network, so that the response can land before the old effect is cleaned up.
  const response = (text) => ({ ok: true, text: async () => JSON.stringify(text) })
  const late = Promise.withResolvers()
  const fetch = vi.spyOn(window, 'fetch')
  onTestFinished(() => fetch.mockRestore())

  function useJobs() {
    const [url, setUrl] = useState('/old')
    useLayoutEffect(() => {
      if (url === '/new') late.resolve(response('/old'))
    }, [url])
    return { setUrl, ...usePolling(url, v.string(), { intervalMs: 1000, isFinal: () => true }) }
  }
  fetch.mockImplementation(async (url) => (url === '/old' ? late.promise : response(url)))
  await renderHook(useJobs, null, async (hook) => {
    startTransition(() => hook.current.setUrl('/new'))
    await expect.poll(() => hook.current.status).toBe('done')
    expect(hook.current.data).toBe('/new')
  })
})

test('without a URL it is idle, and sends nothing', async () => {
  const network = createNetwork(createExportBackend())
  const useExport = (url) => usePolling(url, v.unknown(), { intervalMs: 60_000 })
  await renderHook(useExport, null, async (hook) => {
    await network.settled()
    expect([hook.current.status, network.requests()]).toEqual(['idle', []])
    hook.rerender(`${network.url}/exports/invoices`)
    await expect.poll(() => hook.current.data).toBeDefined()
    hook.rerender(null)
    expect(hook.current).toMatchObject({ status: 'idle', data: undefined })
  })
})

test('a successful response resets the back-off', async () => {
  const network = createNetwork(createExportBackend())
  const useExport = (id) =>
    usePolling(`${network.url}/exports/${id}`, v.unknown(), { intervalMs: 1000 })
  await renderHook(useExport, 'expired', (hook) =>
    withClock(async (clock) => {
      await network.settled()
      for (let count = 0; count < 3; count++) network.failNext('status', faults.drop())
      hook.rerender('invoices')
      while (!hook.current.data) await clock.advance(500, network.settled)

      const before = network.requests('status').length
      network.failNext('status', faults.drop())
      // The interval, the failure, and then the interval with the shortest back-off.
      await clock.advance(3000, network.settled)
      expect(network.requests('status')).toHaveLength(before + 2)
    }),
  )
})

/** Polls a server that gives these responses and then counts, with the clock stopped. */
function poll(options, responses, run) {
  let count = 0
  const network = createNetwork({
    routes: { job: http.get('/job', () => responses.shift() ?? HttpResponse.json(++count)) },
  })
  const useJob = (given) => usePolling(given && `${network.url}/job`, v.number(), { ...given })
  return renderHook(useJob, null, (hook) =>
    withClock(async (clock) => {
      hook.rerender(options)
      await network.settled()
      await run(hook, (ms) => clock.advance(ms, network.settled), network, clock)
    }),
  )
}

test.each([
  ['an empty 202', () => new Response(null, { status: 202 })],
  ['a 202 about the wait', () => Response.json({ queued: true }, { status: 202 })],
  ['a 204', () => new Response(null, { status: 204 })],
  ['a 304', () => new Response(null, { status: 304 })],
])('after %s it keeps its data, and goes on', (_, respond) =>
  poll({ intervalMs: 1000 }, [Response.json(7), respond()], async (hook, advance) => {
    await advance(1000)
    expect(hook.current).toMatchObject({ status: 'polling', data: 7 })
    await advance(1000)
    expect(hook.current.data).toBe(1)
  }),
)

test('the Retry-After of a 202 is added to the interval', () => {
  const accepted = new Response(null, { status: 202, headers: { 'Retry-After': '5' } })
  return poll({ intervalMs: 1000 }, [accepted], async (hook, advance) => {
    await advance(5999)
    expect(hook.current.data).toBeUndefined()
    await advance(1)
    expect(hook.current.data).toBe(1)
  })
})

test('a new interval applies at once, and counts from the last response', () =>
  poll({ intervalMs: 60_000 }, [], async (hook, advance) => {
    for (const intervalMs of [900, 800, 700, 600]) {
      hook.rerender({ intervalMs })
      expect(hook.current.data).toBe(1)
      await advance(150)
    }
    expect(hook.current.data).toBe(2)
  }))

test.each([
  [0, 1],
  [-1, 1],
  [NaN, 1],
  [1, 4],
  [Infinity, 1],
])('an interval of %d makes %d requests in 300 ms', (intervalMs, requests) =>
  poll({ intervalMs }, [], async (hook, advance) => {
    await advance(300)
    expect(hook.current.data).toBe(requests)
  }),
)

test('timeoutMs allows a slow server', () =>
  poll({ intervalMs: 1000, timeoutMs: 20_000 }, [], async (hook, advance, network) => {
    const slow = network.holdNextResponse('job')
    await advance(12_000)
    await slow.release()
    expect(hook.current).toMatchObject({ status: 'polling', data: 2 })
  }))

test('it polls although the browser says that it is offline', () => {
  mockBrowserState.set({ offline: true })
  onTestFinished(() => mockBrowserState.set({ offline: false }))
  return poll({ intervalMs: 1000 }, [], async (hook, advance) => {
    await advance(1000)
    expect(hook.current).toMatchObject({ status: 'polling', data: 2 })
  })
})
