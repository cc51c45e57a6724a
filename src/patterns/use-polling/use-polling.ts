'use client'

import { useEffect, useRef, useState } from 'react'
import type { GenericSchema } from 'valibot'
import { asRequestError, requestJson, type RequestError } from '../../lib/request'
import { isRetryable, retryAfterMs, retryDelayMs, wait } from '../../lib/retry'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useJob, type Job } from '../../lib/use-job'
import { useOnline, usePageVisible } from '../browser-state'

export interface PollingOptions<T> {
  /** The delay between a response and the next request. */
  intervalMs: number
  /** Return true to stop polling, for example when a job has finished. */
  isFinal?: (data: T) => boolean
  /** Sent with each request. A change of value restarts the polling. */
  headers?: Record<string, string>
}

/** `data` is the last successful response, if there has been one. */
type Progress<T> =
  | { status: 'idle'; data: undefined }
  | { status: 'polling'; data: T | undefined }
  | { status: 'paused'; data: T | undefined; reason: 'hidden' | 'offline' }
  | { status: 'retrying' | 'error'; data: T | undefined; error: RequestError }
  | { status: 'done'; data: T }

export type PollingState<T> = Progress<T> & {
  /** Clears the data and any error, and fetches at once. Its identity is stable. */
  restart: () => void
}

/** Polls a URL, one request at a time, until the data is final. While `url` is `null`, it stays idle. */
export function usePolling<T>(
  url: string | null,
  schema: GenericSchema<unknown, T>,
  { intervalMs, isFinal, headers }: PollingOptions<T>,
): PollingState<T> {
  const [job, restart] = useJob(JSON.stringify([url, headers]))
  const [latest, setLatest] = useState<{ job: Job; progress: Progress<T> }>()
  const progress: Progress<T> =
    latest?.job === job ? latest.progress : { status: 'polling', data: undefined }

  // Kept across a pause, so that switching tabs does not bypass `Retry-After`.
  const retryAfter = useRef<{ job: Job; until: number }>(undefined)

  // Effect events see the latest options and data, without restarting the effect.
  // The last two return the delay before the next request, or null to stop. They ignore a stale
  // response, which can arrive between a new job's commit and the old effect's cleanup.
  const fetchData = useEffectEvent((target: string, signal: AbortSignal) =>
    requestJson(target, schema, { headers, signal }),
  )
  const onSuccess = useEffectEvent((owner: Job, data: T): number | null => {
    if (owner !== job) return null
    const final = isFinal?.(data) ?? false
    setLatest({ job, progress: final ? { status: 'done', data } : { status: 'polling', data } })
    return final ? null : intervalMs
  })
  const onError = useEffectEvent(
    (owner: Job, error: RequestError, failures: number): number | null => {
      if (owner !== job) return null
      const status = isRetryable(error) ? 'retrying' : 'error'
      setLatest({ job, progress: { status, error, data: progress.data } })
      retryAfter.current = { job, until: Date.now() + retryAfterMs(error) }
      return status === 'error' ? null : intervalMs + retryDelayMs(error, failures)
    },
  )

  const online = useOnline()
  const visible = usePageVisible()
  const ended = progress.status === 'done' || progress.status === 'error'
  const running = online && visible && !ended

  useEffect(() => {
    if (url === null || !running) return
    const controller = new AbortController()
    const { signal } = controller

    const poll = async (delayMs: number | null): Promise<void> => {
      for (let failures = 0; delayMs !== null;) {
        if (delayMs > 0) await wait(delayMs, signal)
        try {
          signal.throwIfAborted()
          delayMs = onSuccess(job, await fetchData(url, signal))
          failures = 0
        } catch (error) {
          delayMs = signal.aborted ? null : onError(job, asRequestError(error), failures++)
        }
      }
    }

    void poll(retryAfter.current?.job === job ? retryAfter.current.until - Date.now() : 0)
    return () => controller.abort()
  }, [job, running, url])

  if (url === null) return { status: 'idle', data: undefined, restart }
  if (running || ended) return { ...progress, restart }
  return { status: 'paused', reason: online ? 'hidden' : 'offline', data: progress.data, restart }
}
