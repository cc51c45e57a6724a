'use client'

import { useEffect, useRef, useState } from 'react'
import type { GenericSchema } from 'valibot'
import { asRequestError, type HttpOptions, type RequestError } from '../../lib/request'
import { isRetryable, retryAfterMs, retryDelayMs, wait } from '../../lib/retry'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useJob, type Job } from '../../lib/use-job'
import { useOnline, usePageVisible } from '../browser-state'
import { pollOnce, type PollResult } from './poll-once'
import { useWaitForInterval } from './use-wait-for-interval'

/** A change in the value of `headers` or `credentials` restarts the polling. */
export interface PollingOptions<T> extends HttpOptions {
  /** The delay between a response and the next request: at least 100, and 1,000 if it is 0 or less. */
  intervalMs: number
  /** Return true to stop polling, for example when a job has finished. */
  isFinal?: (data: T) => boolean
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
  { intervalMs, isFinal, ...options }: PollingOptions<T>,
): PollingState<T> {
  const [latest, setLatest] = useState<{ job: Job; progress: Progress<T> }>()
  const [job, restart] = useJob(JSON.stringify([url, options.headers, options.credentials]), latest)
  const progress: Progress<T> =
    latest?.job === job ? latest.progress : { status: 'polling', data: undefined }

  // Kept across a pause, so that switching tabs does not bypass `Retry-After`.
  const retryAfter = useRef<{ job: Job; until: number }>(undefined)

  // Effect events see the latest options and data, without restarting the effect.
  // The last two return a delay to add to the interval, or null to stop. They ignore a stale
  // response, which can arrive between a new job's commit and the old effect's cleanup.
  const fetchData = useEffectEvent((target: string, signal: AbortSignal) =>
    pollOnce(target, schema, { ...options, signal }),
  )
  const onSuccess = useEffectEvent((owner: Job, result: PollResult<T>): number | null => {
    if (owner !== job) return null
    if ('data' in result && isFinal?.(result.data)) {
      setLatest({ job, progress: { status: 'done', data: result.data } })
      return null
    }
    const data = 'data' in result ? result.data : progress.data
    setLatest({ job, progress: { status: 'polling', data } })
    retryAfter.current = { job, until: Date.now() + result.delayMs }
    return result.delayMs
  })
  const onError = useEffectEvent(
    (owner: Job, error: RequestError, failures: number): number | null => {
      if (owner !== job) return null
      const status = isRetryable(error) ? 'retrying' : 'error'
      setLatest({ job, progress: { status, error, data: progress.data } })
      retryAfter.current = { job, until: Date.now() + retryAfterMs(error) }
      return status === 'error' ? null : retryDelayMs(error, failures)
    },
  )

  const waitForInterval = useWaitForInterval(intervalMs)
  const online = useOnline()
  const visible = usePageVisible()
  const ended = progress.status === 'done' || progress.status === 'error'
  const running = visible && !ended

  useEffect(() => {
    if (url === null || !running) return
    const controller = new AbortController()
    const { signal } = controller

    const poll = async (delayMs: number): Promise<void> => {
      if (delayMs > 0) await wait(delayMs, signal)
      for (let failures = 0; !signal.aborted;) {
        let extraMs: number | null
        try {
          extraMs = onSuccess(job, await fetchData(url, signal))
          failures = 0
        } catch (error) {
          if (error === signal.reason) return
          extraMs = onError(job, asRequestError(error), failures++)
        }
        if (extraMs === null) return
        await waitForInterval(extraMs, signal)
      }
    }

    void poll(retryAfter.current?.job === job ? retryAfter.current.until - Date.now() : 0)
    return () => controller.abort()
    // A browser can be wrong about being offline, so a change of `online` only prompts a request.
  }, [job, running, url, online, waitForInterval])

  const { data } = progress
  if (url === null) return { status: 'idle', data: undefined, restart }
  if (ended) return { ...progress, restart }
  if (!visible) return { status: 'paused', reason: 'hidden', data, restart }
  if (progress.status === 'retrying' && progress.error.kind === 'offline') {
    if (online) return { status: 'polling', data, restart }
    return { status: 'paused', reason: 'offline', data, restart }
  }
  return { ...progress, restart }
}
