'use client'

import type { ReactNode } from 'react'
import type { GenericSchema } from 'valibot'
import { RequestError, type HttpOptions } from '../../lib/request'
import { useFetch } from '../use-fetch'

type Result<T> =
  | { status: 'loading' }
  | { status: 'error'; message: string; error: RequestError }
  | { status: 'success'; data: T }

export type FetcherState<T> = Result<T> & { reload: () => void }

export interface FetcherProps<T> extends HttpOptions {
  /** Where to get JSON from. A new URL starts a new request and aborts the old one. */
  url: string
  /** A Valibot schema that the response must match. It gives `data` its type. */
  schema: GenericSchema<unknown, T>
  /** Renders the current state. */
  children: (state: FetcherState<T>) => ReactNode
}

/** Loads JSON. Its child function decides how each state looks. */
export function Fetcher<T>({ url, schema, children, ...options }: FetcherProps<T>): ReactNode {
  const state = useFetch(url, schema, { ...options, retries: 0 })
  const { reload } = state
  const fail = (error: RequestError): ReactNode =>
    children({ status: 'error', message: error.message, error, reload })
  switch (state.status) {
    case 'success':
      return children(state)
    case 'error':
      return fail(state.error)
    case 'empty':
      return fail(new RequestError('bad-reply', 'The server sent no content.'))
    default:
      return children({ status: 'loading', reload })
  }
}
