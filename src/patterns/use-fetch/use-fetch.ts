'use client'

import { useEffect, useState } from 'react'
import type { GenericSchema } from 'valibot'
import { onPageReturn } from '../../lib/on-page-return'
import { wait } from '../../lib/retry'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useJob, type Job } from '../../lib/use-job'
import { loadJson, type FetchOptions, type Outcome } from './load-json'

export type { FetchOptions }

type Progress<T> = { status: 'idle' } | { status: 'loading' } | Outcome<T>

export type FetchState<T> = Progress<T> & {
  /** Fetches again at once. Its identity is stable. */
  reload: () => void
}

/** Fetches JSON and validates it against the schema. While `url` is `null`, it stays idle. */
export function useFetch<T>(
  url: string | null,
  schema: GenericSchema<unknown, T>,
  options: FetchOptions = {},
): FetchState<T> {
  const [latest, setLatest] = useState<{ job: Job; outcome: Outcome<T> }>()
  // Compared by value: inline headers do not refetch on every render, but a new token does.
  const [job, reload] = useJob(JSON.stringify([url, options.headers, options.credentials]), latest)

  // Derived during render. Resetting it in an effect would show stale data for one frame.
  const progress: Progress<T> =
    latest?.job === job ? latest.outcome : { status: url === null ? 'idle' : 'loading' }

  const getOptions = useEffectEvent(() => options)
  const start = useEffectEvent(async (signal: AbortSignal) => {
    // The effect runs again when a hidden `<Activity>` is shown. That must not skip a retry's delay.
    if (progress.status === 'retrying') await wait(progress.delayMs, signal)
    else if (progress.status !== 'loading') return
    if (url === null) return
    await loadJson(
      url,
      schema,
      () => getOptions(),
      signal,
      (outcome) => setLatest({ job, outcome }),
    )
  })

  useEffect(() => {
    // Created in the effect: one kept in a ref would stay aborted after StrictMode's extra cleanup.
    const controller = new AbortController()
    void start(controller.signal)
    return () => controller.abort()
  }, [job])

  const offline = progress.status === 'error' && progress.error.kind === 'offline'
  useEffect(() => {
    if (!offline) return
    if (navigator.onLine) reload()
    const controller = new AbortController()
    window.addEventListener('online', reload, { signal: controller.signal })
    // That event never comes if the page was frozen, or if the browser is wrong about being offline.
    onPageReturn(reload, controller.signal)
    return () => controller.abort()
  }, [offline, reload])

  return { ...progress, reload }
}
