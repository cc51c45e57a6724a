import { startTransition, useLayoutEffect, useState } from 'react'
import * as v from 'valibot'
import { expect, onTestFinished, test, vi } from 'vitest'
import { usePolling } from '../../../src/patterns/use-polling'
import { withHook } from '../../support/with-hook'

test('a reply that comes as the URL changes is not taken for the new one’s', async () => {
  // Without the mock network, so that the reply can land before the old effect is cleaned up.
  const reply = (text) => ({ ok: true, text: async () => JSON.stringify(text) })
  const late = Promise.withResolvers()
  const fetch = vi.spyOn(window, 'fetch')
  onTestFinished(() => fetch.mockRestore())

  function useJobs() {
    const [url, setUrl] = useState('/old')
    useLayoutEffect(() => {
      if (url === '/new') late.resolve(reply('/old'))
    }, [url])
    return { setUrl, ...usePolling(url, v.string(), { intervalMs: 1000, isFinal: () => true }) }
  }
  fetch.mockImplementation(async (url) => (url === '/old' ? late.promise : reply(url)))
  await withHook(useJobs, null, async (hook) => {
    startTransition(() => hook.current.setUrl('/new'))
    await expect.poll(() => hook.current.status).toBe('done')
    expect(hook.current.data).toBe('/new')
  })
})
