import { createRoot } from 'react-dom/client'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { useFetch } from '../patterns/use-fetch'
import { usePolling } from '../patterns/use-polling'
import { useSocket } from '../patterns/use-socket'

/** Mounts a hook whose argument moves on like `Date.now()`: between requests, not within a render. */
function mountUntilError(useHook) {
  let requests = 0
  vi.stubGlobal('fetch', async () => (requests++, Response.json(1)))
  vi.stubGlobal(
    'WebSocket',
    class extends EventTarget {
      close() {}
      constructor() {
        super()
        requests++
        queueMicrotask(() => this.dispatchEvent(new Event('open')))
      }
    },
  )
  const { promise, resolve } = Promise.withResolvers()
  const root = createRoot(document.createElement('div'), { onUncaughtError: resolve })
  onTestFinished(() => (root.unmount(), void vi.unstubAllGlobals()))
  function Probe() {
    if (requests > 30) throw new Error('A flood')
    useHook(String(requests))
  }
  root.render(<Probe />)
  return promise
}

test.each([
  ['a random header', () => useFetch('/me', v.any(), { headers: { id: String(Math.random()) } })],
  ['the time in a header', (now) => useFetch('/me', v.any(), { headers: { now } })],
  ['the time in a polled URL', (now) => usePolling(`/job?${now}`, v.any(), { intervalMs: 1000 })],
  ['the time in a socket’s URL', (now) => useSocket(`/feed?${now}`, { onMessage() {} })],
])('%s fails, and names the cause', async (_, useHook) => {
  expect((await mountUntilError(useHook)).message).toMatch('differs on every render')
})
