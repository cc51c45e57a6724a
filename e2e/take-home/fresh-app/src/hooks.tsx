import { Suspense, useRef, useState, type ReactNode } from 'react'
import {
  useHydrated,
  useMediaQuery,
  useOnline,
  usePageVisible,
} from 'react-pattern-catalog/patterns/browser-state'
import { createErrorReporter } from 'react-pattern-catalog/patterns/error-reporter'
import {
  InfiniteList,
  useInfiniteList,
  VirtualInfiniteList,
} from 'react-pattern-catalog/patterns/infinite-list'
import { lazyWithRetry } from 'react-pattern-catalog/patterns/lazy-with-retry'
import { useMergedRefs } from 'react-pattern-catalog/patterns/merge-refs'
import { createPromiseCache } from 'react-pattern-catalog/patterns/promise-cache'
import { createLogger } from 'react-pattern-catalog/patterns/redux-middleware'
import {
  UnsavedChangesGuard,
  useFocusOnNavigation,
} from 'react-pattern-catalog/patterns/route-guards'
import { useFetch } from 'react-pattern-catalog/patterns/use-fetch'
import { useOptimisticList } from 'react-pattern-catalog/patterns/use-optimistic-list'
import { useGeolocation } from 'react-pattern-catalog/patterns/use-permission'
import { usePolling } from 'react-pattern-catalog/patterns/use-polling'
import { useSocket } from 'react-pattern-catalog/patterns/use-socket'
import { useWorker } from 'react-pattern-catalog/patterns/use-worker'
import { createMemoryRouter, RouterProvider } from 'react-router'
import * as v from 'valibot'

const show = (Example: () => ReactNode): ReactNode => <Example />

const Greeting = lazyWithRetry(() => Promise.resolve({ default: () => 'Loaded late' }))
Greeting.preload()

function Page(): ReactNode {
  const ref = useRef<HTMLDivElement>(null)
  useFocusOnNavigation(ref)
  return (
    <div ref={ref}>
      A page
      <UnsavedChangesGuard when={false} />
    </div>
  )
}

export const HOOKS: Record<string, ReactNode> = {
  'browser-state': show(function State() {
    return [useHydrated(), useOnline(), usePageVisible(), useMediaQuery('(min-width: 1px)')].join()
  }),
  'error-reporter': typeof createErrorReporter({ url: '/api/errors' }),
  'infinite-list': show(function Lists() {
    const list = useInfiniteList({
      source: 'birds',
      loadPage: () => Promise.resolve({ items: [{ id: 'Wren' }], next: null }),
    })
    return (
      <>
        <InfiniteList list={list} label="Birds">
          {({ id }) => id}
        </InfiniteList>
        <VirtualInfiniteList list={list} label="Birds, virtualised">
          {({ id }) => id}
        </VirtualInfiniteList>
      </>
    )
  }),
  'lazy-with-retry': (
    <Suspense>
      <Greeting />
    </Suspense>
  ),
  'merge-refs': show(function Merged() {
    return <span ref={useMergedRefs(useRef<HTMLSpanElement>(null), null)}>Two refs</span>
  }),
  'promise-cache': typeof createPromiseCache((key) => Promise.resolve(key)).get('key'),
  'redux-middleware': typeof createLogger(),
  'route-guards': show(function Routed() {
    const [router] = useState(() => createMemoryRouter([{ path: '/', Component: Page }]))
    return <RouterProvider router={router} />
  }),
  'use-fetch': show(function Fetched() {
    return useFetch('/api/name', v.string()).status
  }),
  'use-optimistic-list': show(function Optimistic() {
    return useOptimisticList([]).pending.length
  }),
  'use-permission': show(function Located() {
    return useGeolocation().status
  }),
  'use-polling': show(function Polled() {
    return usePolling('/api/name', v.string(), { intervalMs: 60_000 }).status
  }),
  'use-socket': show(function Listening() {
    return useSocket('/api/kitchen', { onMessage: () => null }).status
  }),
  'use-worker': show(function Working() {
    return useWorker({ createWorker: () => new Worker('data:text/javascript,'), input: 1 }).status
  }),
}
