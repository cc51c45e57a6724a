import { Suspense, use } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { expect, test } from 'vitest'
import { pageIdle } from 'react-pattern-catalog/mocks'
import { lazyWithRetry } from 'react-pattern-catalog/patterns/lazy-with-retry'
import { createPromiseCache } from 'react-pattern-catalog/patterns/promise-cache'

test('what has been preloaded shows in the first commit, with no fallback', async () => {
  const Code = lazyWithRetry(async () => ({ default: () => 'Code and ' }))
  const cache = createPromiseCache(async (key) => key)
  const Data = () => use(cache.get('data'))
  Code.preload()
  cache.preload('data')
  await pageIdle()

  const host = document.createElement('div')
  const root = createRoot(host)
  flushSync(() =>
    root.render(
      <Suspense fallback="Loading">
        <Code />
        <Data />
      </Suspense>,
    ),
  )
  expect(host.textContent).toBe('Code and data')
  root.unmount()
})
