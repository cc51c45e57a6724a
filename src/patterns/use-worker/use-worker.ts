'use client'

import { useEffect, useState } from 'react'
import { errorMessage } from '../../lib/error-message'
import { useEffectEvent } from '../../lib/use-effect-event'
import { useJob, type Job } from '../../lib/use-job'
import { cacheKey } from './cache-key'
import { createRunner } from './runner'

export interface UseWorkerOptions<Input> {
  /** Starts a worker that exposes a `WorkerJob`. It is called only when one is needed. */
  createWorker: () => Worker
  /** Copied to the worker. A change of value starts a new job, and `null` runs nothing. */
  input: Input | null
  /** The input's cache key. Needed when the input is not plain data, such as a file. */
  key?: string
  /** How many results are kept, the current one included. The default is 8. */
  cacheSize?: number
  /** How long a new worker may take to call `expose`. The default is 60,000, and 0 is no limit. */
  startTimeoutMs?: number
}

type Unfinished =
  | { status: 'running'; progress: number }
  | { status: 'cancelled' }
  | { status: 'error'; message: string }

export type WorkerState<Output> = (
  Unfinished | { status: 'idle' } | { status: 'success'; data: Output }
) & {
  cancel: () => void
  /** Runs a job again that was cancelled or failed. */
  restart: () => void
}

/** Runs a job in a web worker. It never returns a stale result from an earlier input. */
export function useWorker<Input, Output>({
  createWorker,
  input,
  key = cacheKey(input),
  cacheSize = 8,
  startTimeoutMs = 60_000,
}: UseWorkerOptions<Input>): WorkerState<Output> {
  const [runner] = useState(createRunner<Input, Output>)
  const [job, restart] = useJob(key)
  const [latest, setLatest] = useState<{ job: Job; state: Unfinished }>()
  const state: Unfinished = latest?.job === job ? latest.state : { status: 'running', progress: 0 }

  // The most recently used comes first. The current result is simply the entry for this key.
  const [cache, setCache] = useState<{ key: string; data: Output }[]>([])
  const cached = cache.find((entry) => entry.key === key)
  if (cached && cached !== cache[0])
    setCache([cached, ...cache.filter((entry) => entry !== cached)])

  const start = useEffectEvent((signal: AbortSignal) => {
    if (input === null) return
    const update = (next: Unfinished): void => {
      if (!signal.aborted) setLatest({ job, state: next })
    }
    const onProgress = (progress: number): void => update({ status: 'running', progress })
    runner.run({ createWorker, input, signal, startTimeoutMs, onProgress }).then(
      (data) => setCache((old) => [{ key, data }, ...old].slice(0, cacheSize > 1 ? cacheSize : 1)),
      (error: unknown) => update({ status: 'error', message: errorMessage(error) }),
    )
  })

  const running = input !== null && !cached && state.status === 'running'
  useEffect(() => {
    if (!running) return
    const controller = new AbortController()
    start(controller.signal)
    return () => controller.abort()
  }, [job, running])

  useEffect(() => runner.dispose, [runner])

  const actions = { restart, cancel: () => setLatest({ job, state: { status: 'cancelled' } }) }
  if (input === null) return { status: 'idle', ...actions }
  return cached ? { status: 'success', data: cached.data, ...actions } : { ...state, ...actions }
}
