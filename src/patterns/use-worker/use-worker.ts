'use client'

import { useEffect, useEffectEvent, useState } from 'react'
import { errorMessage } from '../../lib/error-message'
import { useJob, type Job } from '../../lib/use-job'
import { keyOf } from './key-of'
import { createRunner } from './runner'

export interface UseWorkerOptions<Input> {
  /** Starts a worker that exposes a `WorkerJob`. It is called only when one is needed. */
  createWorker: () => Worker
  /** Copied to the worker. A change of value starts a new job, and `null` runs nothing. */
  input: Input | null
  /** Tells inputs apart. Needed when the input is not plain data, such as a file. */
  key?: string
  /** How many results are kept, the current one included. The default is 8. */
  cacheSize?: number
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

/** The result of a job on another thread, for the current input and no other. */
export function useWorker<Input, Output>({
  createWorker,
  input,
  key = keyOf(input),
  cacheSize = 8,
}: UseWorkerOptions<Input>): WorkerState<Output> {
  const [runner] = useState(createRunner<Input, Output>)
  const [job, restart] = useJob(key)
  const [latest, setLatest] = useState<{ job: Job; state: Unfinished }>()
  const state: Unfinished = latest?.job === job ? latest.state : { status: 'running', progress: 0 }

  // The most recently used comes first. The current result is simply the entry for this key.
  const [cache, setCache] = useState<{ key: string; data: Output }[]>([])
  const hit = cache.find((entry) => entry.key === key)
  if (hit && hit !== cache[0]) setCache([hit, ...cache.filter((entry) => entry !== hit)])

  const start = useEffectEvent((signal: AbortSignal) => {
    if (input === null) return
    const update = (next: Unfinished): void => {
      if (!signal.aborted) setLatest({ job, state: next })
    }
    const onProgress = (progress: number): void => update({ status: 'running', progress })
    runner.run({ createWorker, input, signal, onProgress }).then(
      (data) => setCache((old) => [{ key, data }, ...old].slice(0, Math.max(cacheSize, 1))),
      (error: unknown) => update({ status: 'error', message: errorMessage(error) }),
    )
  })

  const running = input !== null && !hit && state.status === 'running'
  useEffect(() => {
    if (!running) return
    const controller = new AbortController()
    start(controller.signal)
    return () => controller.abort()
  }, [job, running])

  useEffect(() => runner.dispose, [runner])

  const actions = { restart, cancel: () => setLatest({ job, state: { status: 'cancelled' } }) }
  if (input === null) return { status: 'idle', ...actions }
  return hit ? { status: 'success', data: hit.data, ...actions } : { ...state, ...actions }
}
