'use client'

import { useCallback, useSyncExternalStore } from 'react'
import { onPageReturn } from '../../lib/on-page-return'

// Outside the hook, so that its identity is stable and React subscribes once.
function subscribeToConnection(onChange: () => void): () => void {
  const controller = new AbortController()
  const { signal } = controller
  window.addEventListener('online', onChange, { signal })
  window.addEventListener('offline', onChange, { signal })
  // A page that the browser had frozen has missed those events.
  onPageReturn(onChange, signal)
  return () => controller.abort()
}

/** Whether the browser has a network. It can be wrong either way, so never block a request on it. */
export function useOnline(): boolean {
  return useSyncExternalStore(
    subscribeToConnection,
    () => navigator.onLine,
    () => true,
  )
}

function subscribeToVisibility(onChange: () => void): () => void {
  const controller = new AbortController()
  document.addEventListener('visibilitychange', onChange, { signal: controller.signal })
  onPageReturn(onChange, controller.signal)
  return () => controller.abort()
}

/** False while the tab is in the background or the window is minimised. */
export function usePageVisible(): boolean {
  return useSyncExternalStore(
    subscribeToVisibility,
    () => document.visibilityState === 'visible',
    () => true,
  )
}

/** Whether a media query matches. On the server and during hydration it returns `serverValue`. */
export function useMediaQuery(query: string, serverValue = false): boolean {
  const subscribe = useCallback(
    (onChange: () => void) => {
      const list = matchMedia(query)
      list.addEventListener('change', onChange)
      return () => list.removeEventListener('change', onChange)
    },
    [query],
  )
  return useSyncExternalStore(
    subscribe,
    () => matchMedia(query).matches,
    () => serverValue,
  )
}

const neverChanges = () => () => undefined

/** False on the server and while hydrating, so that the two agree. True in every other render. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  )
}
