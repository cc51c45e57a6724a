'use client'

import { lazy, type ComponentType, type ReactNode } from 'react'
import { errorMessage } from '../../lib/error-message'

type Module<Props> = { default: ComponentType<Props> }

export type RetryableComponent<Props> = ((props: Props) => ReactNode) & {
  /** Starts the download, as on a hover. A failure here is silent, and the render tries again. */
  preload: () => void
  /** Lets a failed load be tried again. Call it when the error boundary resets. */
  reset: () => void
}

// #region lazy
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

/** `lazy` for a default export, but a failed load is not for ever. */
export function lazyWithRetry<Props extends object>(
  load: () => Promise<Module<Props>>,
): RetryableComponent<Props> {
  let loading: Promise<Module<Props>> | undefined
  let failures = 0

  function start(): Promise<Module<Props>> {
    loading ??= load()
      .catch((error: unknown) => {
        if (failures === 0) throw error
        return importAfresh<Props>(error, failures)
      })
      .catch((error: unknown) => {
        failures++
        loading = undefined
        throw error
      })
    return loading
  }

  // `lazy` keeps its first outcome, so only a new one can try again.
  let spoilt = false
  const create = (): ComponentType<Props> =>
    lazy(() =>
      start().catch((error: unknown) => {
        spoilt = true
        throw error
      }),
    )
  let Current = create()

  return Object.assign((props: Props) => <Current {...props} />, {
    preload: () => void start().catch(() => undefined),
    reset() {
      if (spoilt) Current = create()
      spoilt = false
    },
  })
}
// #endregion
