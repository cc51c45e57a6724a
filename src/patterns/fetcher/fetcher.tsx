'use client'

import type { ReactNode } from 'react'
import type { GenericSchema } from 'valibot'
import { useFetch } from '../use-fetch'

type Result<T> =
  { status: 'loading' } | { status: 'error'; message: string } | { status: 'success'; data: T }

export type FetcherState<T> = Result<T> & { reload: () => void }

export interface FetcherProps<T> {
  /** Where to get JSON from. A new URL starts a new request and aborts the old one. */
  url: string
  /** A Valibot schema that the response must match. It gives `data` its type. */
  schema: GenericSchema<unknown, T>
  /** Renders the current state. */
  children: (state: FetcherState<T>) => ReactNode
}

/** Loads JSON. Its child function decides how each state looks. */
export function Fetcher<T>({ url, schema, children }: FetcherProps<T>): ReactNode {
  const state = useFetch(url, schema, { retries: 0 })
  const { reload } = state
  switch (state.status) {
    case 'success':
      return children(state)
    case 'error':
      return children({ status: 'error', message: state.error.message, reload })
    case 'empty':
      return children({ status: 'error', message: 'The server sent no content.', reload })
    default:
      return children({ status: 'loading', reload })
  }
}
