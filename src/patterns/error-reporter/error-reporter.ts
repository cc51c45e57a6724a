import { errorMessage } from '../../lib/error-message'
import { LONGEST_TIMER_MS } from '../../lib/longest-timer'

export interface ErrorReporterOptions {
  /** Receives a POST of `{ message, stack, componentStack }`. */
  url: string
  /** The most reports that are ever sent, so that a loop cannot flood the server. The default is 20. */
  limit?: number
  /** Sent with each report. */
  headers?: Record<string, string>
  /** As in `fetch`: `include` sends cookies to another origin. */
  credentials?: RequestCredentials
  /** How long a report may take. The default is 10,000, and 0 is no limit. */
  timeoutMs?: number
}

/** Pass it as a boundary's `onError`, or a root's `onCaughtError` and `onUncaughtError`. */
export type ErrorReporter = (error: unknown, info?: { componentStack?: string | null }) => void

const truncate = (text: unknown): string | undefined =>
  typeof text === 'string' ? text.slice(0, 2000) : undefined

/** Resolves to whether the server took the report. */
async function post(body: string, options: ErrorReporterOptions): Promise<boolean> {
  const { url, credentials, timeoutMs = 10_000 } = options
  const headers = new Headers(options.headers)
  if (!headers.has('Content-Type')) headers.set('Content-Type', 'application/json')
  const signal =
    timeoutMs > 0 ? AbortSignal.timeout(Math.min(Math.ceil(timeoutMs), LONGEST_TIMER_MS)) : null
  const init = { method: 'POST', headers, credentials, signal, body }

  // `keepalive` lets a request finish if the user closes the tab after the crash. All such requests
  // in flight share 64 kB, and one beyond that fails like a lost connection, so try once without.
  const response = await fetch(url, { ...init, keepalive: true }).catch(() => fetch(url, init))
  // A login page answers 200 too.
  return (
    response.ok && !(response.redirected && response.headers.get('Content-Type')?.includes('html'))
  )
}

/** Sends each distinct error once. It never throws, and never shows anything. */
export function createErrorReporter(options: ErrorReporterOptions): ErrorReporter {
  const sent = new Set<string>()
  let remaining = options.limit ?? 20

  return (error, info) => {
    const message = truncate(errorMessage(error))
    const componentStack = truncate(info?.componentStack)
    const key = JSON.stringify([message, componentStack])
    if (sent.has(key) || !(remaining > 0)) return
    sent.add(key)
    remaining--

    // Not `instanceof Error`, which fails for an error from another frame.
    const hasStack = typeof error === 'object' && error !== null && 'stack' in error
    const stack = hasStack ? truncate(error.stack) : undefined
    void post(JSON.stringify({ message, stack, componentStack }), options)
      .catch(() => false)
      // A report that failed is sent again the next time the error happens.
      .then((delivered) => delivered || sent.delete(key))
  }
}
