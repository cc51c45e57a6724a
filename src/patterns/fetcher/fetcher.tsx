'use client'

import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import type { GenericSchema } from 'valibot'
import { errorMessage } from '../../lib/error-message'
import { requestJson } from '../../lib/request'

// #region fetcher
type Result<T> =
  { status: 'loading' } | { status: 'error'; message: string } | { status: 'success'; data: T }

export type FetcherState<T> = Result<T> & { reload: () => void }

export interface FetcherProps<T> {
  /** Where to get JSON from. A new URL starts a new request and aborts the old one. */
  url: string
  /** A Valibot schema that the reply must match. It gives `data` its type. */
  schema: GenericSchema<unknown, T>
  /** Renders the current state. */
  children: (state: FetcherState<T>) => ReactNode
}

/** Loads JSON, and leaves it to its child function how each state looks. */
export function Fetcher<T>({ url, schema, children }: FetcherProps<T>): ReactNode {
  const [job, setJob] = useState({ url })
  const [done, setDone] = useState<{ job: object; result: Result<T> }>()
  if (job.url !== url) setJob({ url })

  // An inline schema is a new object on each render, and no reason to fetch again.
  const load = useEffectEvent((signal: AbortSignal) => requestJson(url, schema, { signal }))

  useEffect(() => {
    const controller = new AbortController()
    load(controller.signal).then(
      (data) => setDone({ job, result: { status: 'success', data } }),
      (error: unknown) => {
        if (controller.signal.aborted) return
        setDone({ job, result: { status: 'error', message: errorMessage(error) } })
      },
    )
    return () => controller.abort()
  }, [job])

  // A result belongs to the job that asked for it, so old data never shows under a new URL.
  const result: Result<T> =
    done?.job === job && job.url === url ? done.result : { status: 'loading' }
  return children({ ...result, reload: () => setJob({ url }) })
}
// #endregion
