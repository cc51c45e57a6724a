'use client'

import { useEffect, useEffectEvent, useRef, useState } from 'react'
import type { GenericSchema } from 'valibot'
import { asRequestError, requestJson, type RequestError } from '../../lib/request'
import { isRetryable, retryAfterMs, retryDelayMs, wait } from '../../lib/retry'
import { useJob, type Job } from '../../lib/use-job'
import { useOnline, usePageVisible } from '../browser-state'

export interface PollingOptions<T> {
  /** The rest between a response and the next request. */
  intervalMs: number
  /** Whether nothing will change any more, so that polling can stop. */
  isFinal?: (data: T) => boolean
  /** Sent with each request. A change of value starts afresh. */
  headers?: Record<string, string>
}

/** `data` is the last good response, if there has been one. */
type Progress<T> =
  | { status: 'idle'; data: undefined }
  | { status: 'polling'; data: T | undefined }
  | { status: 'paused'; data: T | undefined; reason: 'hidden' | 'offline' }
  | { status: 'retrying' | 'error'; data: T | undefined; error: RequestError }
  | { status: 'done'; data: T }

export type PollingState<T> = Progress<T> & {
  /** Forgets the data and the errors, and asks at once. It never changes. */
  restart: () => void
}

/** Gets the same JSON again and again, one request at a time, until it is final. `null` asks nothing. */
export function usePolling<T>(
  url: string | null,
  schema: GenericSchema<unknown, T>,
  { intervalMs, isFinal, headers }: PollingOptions<T>,
): PollingState<T> {
  const [job, restart] = useJob(JSON.stringify([url, headers]))
  const [latest, setLatest] = useState<{ job: Job; progress: Progress<T> }>()
  const progress: Progress<T> =
    latest?.job === job ? latest.progress : { status: 'polling', data: undefined }

  // It outlives a pause, or switching tabs would be a way round `Retry-After`.
  const embargo = useRef<{ job: Job; until: number }>(undefined)

  // Effect events see the latest options and data, and a change to those restarts nothing.
  // The last two return how long to rest, or null to stop. A response can come between the commit of
  // a new job and the clean-up of the old one, so they check whose it is.
  const ask = useEffectEvent((to: string, signal: AbortSignal) =>
    requestJson(to, schema, { headers, signal }),
  )
  const succeed = useEffectEvent((from: Job, data: T): number | null => {
    if (from !== job) return null
    const final = isFinal?.(data) ?? false
    setLatest({ job, progress: final ? { status: 'done', data } : { status: 'polling', data } })
    return final ? null : intervalMs
  })
  const fail = useEffectEvent((from: Job, error: RequestError, failures: number): number | null => {
    if (from !== job) return null
    const status = isRetryable(error) ? 'retrying' : 'error'
    setLatest({ job, progress: { status, error, data: progress.data } })
    embargo.current = { job, until: Date.now() + retryAfterMs(error) }
    return status === 'error' ? null : intervalMs + retryDelayMs(error, failures)
  })

  const online = useOnline()
  const visible = usePageVisible()
  const ended = progress.status === 'done' || progress.status === 'error'
  const running = online && visible && !ended

  useEffect(() => {
    if (url === null || !running) return
    const controller = new AbortController()
    const { signal } = controller

    const poll = async (restMs: number | null): Promise<void> => {
      for (let failures = 0; restMs !== null;) {
        if (restMs > 0) await wait(restMs, signal)
        try {
          signal.throwIfAborted()
          restMs = succeed(job, await ask(url, signal))
          failures = 0
        } catch (error) {
          restMs = signal.aborted ? null : fail(job, asRequestError(error), failures++)
        }
      }
    }

    void poll(embargo.current?.job === job ? embargo.current.until - Date.now() : 0)
    return () => controller.abort()
  }, [job, running, url])

  if (url === null) return { status: 'idle', data: undefined, restart }
  if (running || ended) return { ...progress, restart }
  return { status: 'paused', reason: online ? 'hidden' : 'offline', data: progress.data, restart }
}
