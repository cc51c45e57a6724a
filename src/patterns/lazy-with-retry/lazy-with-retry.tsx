'use client'

import { lazy, useState, type ComponentType, type ReactNode } from 'react'
import { errorMessage } from '../../lib/error-message'

type Module<Props> = { default: ComponentType<Props> }

export type RetryableComponent<Props> = ((props: Props) => ReactNode) & {
  /** Starts the download, as on a hover. If it fails, nothing is thrown and the render retries. */
  preload: () => void
  /** Lets a failed load be retried. Call it when the error boundary resets. */
  reset: () => void
}

/** A browser may cache a failed import, so this retries it with a different query string. */
async function importWithNewUrl<Props>(error: unknown, attempt: number): Promise<Module<Props>> {
  const failedUrl = /dynamically imported module: (\S+)/.exec(errorMessage(error))?.[1]
  if (!failedUrl) throw error
  const url = new URL(failedUrl)
  url.searchParams.set('attempt', String(attempt))
  const imported = (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as Partial<
    Module<Props>
  >
  if (!imported.default) throw error
  return { default: imported.default }
}

/** Like `lazy`, but a failed load can be retried. `load` must return the module unchanged. */
export function lazyWithRetry<Props extends object>(
  load: () => Promise<Module<Props>>,
): RetryableComponent<Props> {
  let loading: Promise<Module<Props>> | undefined
  let Loaded: ComponentType<Props> | undefined
  let failures = 0

  async function attempt(): Promise<Module<Props>> {
    const imported = await load().catch((error: unknown) => {
      if (failures === 0) throw error
      return importWithNewUrl<Props>(error, failures)
    })
    Loaded = imported.default
    return imported
  }

  function start(): Promise<Module<Props>> {
    return (loading ??= attempt().catch((error: unknown) => {
      failures++
      loading = undefined
      throw error
    }))
  }

  // `lazy` caches its first result, so a retry needs a new lazy component.
  let Lazy = lazy(start)

  function Retryable(props: Props): ReactNode {
    // `lazy` would show the fallback even after a preload, so a loaded component is used directly.
    // The choice is kept in state, because switching later would remount it.
    const [Preloaded] = useState(() => Loaded)
    return Preloaded ? <Preloaded {...props} /> : <Lazy {...props} />
  }

  return Object.assign(Retryable, {
    preload: () => void start().catch(() => undefined),
    reset() {
      if (!Loaded) Lazy = lazy(start)
    },
  })
}
