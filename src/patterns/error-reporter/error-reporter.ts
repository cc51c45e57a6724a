import { errorMessage } from '../../lib/error-message'

export interface ErrorReporterOptions {
  /** Receives a POST of `{ message, stack, componentStack }`. */
  url: string
  /** The most reports that are ever sent, so that a loop cannot flood the server. The default is 20. */
  limit?: number
}

/** Pass it as a boundary's `onError`, or a root's `onCaughtError` and `onUncaughtError`. */
export type ErrorReporter = (error: unknown, info?: { componentStack?: string | null }) => void

// The bodies of all `keepalive` requests in flight must fit in 64 kB.
const truncate = (text: string | null | undefined): string | undefined => text?.slice(0, 2000)

/** Sends each distinct error once. It never throws, and never shows anything. */
export function createErrorReporter({ url, limit = 20 }: ErrorReporterOptions): ErrorReporter {
  const sent = new Set<string>()
  let attempts = 0

  return (error, info) => {
    const message = truncate(errorMessage(error))
    const componentStack = truncate(info?.componentStack)
    const key = JSON.stringify([message, componentStack])
    if (sent.has(key) || attempts >= limit) return
    sent.add(key)
    attempts++

    const stack = error instanceof Error ? truncate(error.stack) : undefined
    void fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ message, stack, componentStack }),
      // Lets the request finish if the user closes the tab after the crash.
      keepalive: true,
    })
      .then(
        ({ ok }) => ok,
        () => false,
      )
      // A report that failed is sent again the next time the error happens.
      .then((delivered) => delivered || sent.delete(key))
  }
}
