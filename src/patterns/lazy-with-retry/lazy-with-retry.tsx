'use client'

import { lazy, useState, type ComponentType, type ReactNode } from 'react'
import { errorMessage } from '../../lib/error-message'

type Module<Props> = { default: ComponentType<Props> }

export type RetryableComponent<Props> = ((props: Props) => ReactNode) & {
  /** Starts the download, as on a hover. A failure here is silent, and the render tries again. */
  preload: () => void
  /** Lets a failed load be tried again. Call it when the error boundary resets. */
  reset: () => void
}

/** A browser may remember that an import failed, and not ask again. Under another URL it does. */
async function importAfresh<Props>(error: unknown, attempt: number): Promise<Module<Props>> {
  const failed = /dynamically imported module: (\S+)/.exec(errorMessage(error))?.[1]
  if (!failed) throw error
  const url = new URL(failed)
  url.searchParams.set('attempt', String(attempt))
  const module = (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as Partial<
    Module<Props>
  >
  if (!module.default) throw error
  return { default: module.default }
}

/** `lazy`, but a failed load is not for ever. `load` must give the module as it is, unmapped. */
export function lazyWithRetry<Props extends object>(
  load: () => Promise<Module<Props>>,
): RetryableComponent<Props> {
  let loading: Promise<Module<Props>> | undefined
  let Loaded: ComponentType<Props> | undefined
  let failures = 0

  async function attempt(): Promise<Module<Props>> {
    const module = await load().catch((error: unknown) => {
      if (failures === 0) throw error
      return importAfresh<Props>(error, failures)
    })
    Loaded = module.default
    return module
  }

  function start(): Promise<Module<Props>> {
    return (loading ??= attempt().catch((error: unknown) => {
      failures++
      loading = undefined
      throw error
    }))
  }

  // `lazy` keeps its first outcome, so only a new one can try again.
  let Waiting = lazy(start)

  function Retryable(props: Props): ReactNode {
    // After a preload, `lazy` would still show the fallback. The choice is kept, or it would remount.
    const [Ready] = useState(() => Loaded)
    return Ready ? <Ready {...props} /> : <Waiting {...props} />
  }

  return Object.assign(Retryable, {
    preload: () => void start().catch(() => undefined),
    reset() {
      if (!Loaded) Waiting = lazy(start)
    },
  })
}
