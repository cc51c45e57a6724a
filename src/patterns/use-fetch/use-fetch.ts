'use client'

import { useEffect, useEffectEvent, useState } from 'react'
import type { GenericSchema } from 'valibot'
import { wait } from '../../lib/retry'
import { useJob, type Job } from '../../lib/use-job'
import { loadJson, type FetchOptions, type Outcome } from './load-json'

export type { FetchOptions }

type Progress<T> = { status: 'idle' } | { status: 'loading' } | Outcome<T>

export type FetchState<T> = Progress<T> & {
  /** Starts again at once. It never changes. */
  reload: () => void
}

/** Gets JSON of the schema's shape. While `url` is `null`, it stays idle. */
export function useFetch<T>(
  url: string | null,
  schema: GenericSchema<unknown, T>,
  options: FetchOptions = {},
): FetchState<T> {
  // By value, so that inline headers do not fetch on every render, and a new token does.
  const [job, reload] = useJob(JSON.stringify([url, options.headers]))
  const [latest, setLatest] = useState<{ job: Job; outcome: Outcome<T> }>()

  // Derived, not reset in an effect, which would show the old data for one frame.
  const progress: Progress<T> =
    latest?.job === job ? latest.outcome : { status: url === null ? 'idle' : 'loading' }

  const start = useEffectEvent(async (signal: AbortSignal) => {
    // The effect runs again when a hidden `<Activity>` is shown. That must not cut a wait short.
    if (progress.status === 'retrying') await wait(progress.delayMs, signal)
    else if (progress.status !== 'loading') return
    if (url === null) return
    await loadJson(url, schema, options, signal, (outcome) => setLatest({ job, outcome }))
  })

  useEffect(() => {
    // Made in the effect: one kept in a ref would stay aborted after StrictMode's rehearsal.
    const controller = new AbortController()
    void start(controller.signal)
    return () => controller.abort()
  }, [job])

  const offline = progress.status === 'error' && progress.error.kind === 'offline'
  useEffect(() => {
    if (!offline) return
    if (navigator.onLine) reload()
    window.addEventListener('online', reload)
    return () => window.removeEventListener('online', reload)
  }, [offline, reload])

  return { ...progress, reload }
}
