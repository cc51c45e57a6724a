import { startTransition, useLayoutEffect, useState } from 'react'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createNetwork, faults, withClock } from 'react-pattern-catalog/mocks'
import { usePolling } from 'react-pattern-catalog/patterns/use-polling'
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
