import { errorMessage } from '../../lib/error-message'

export interface ErrorReporterOptions {
  /** Gets a POST of `{ message, stack, componentStack }`. */
  url: string
  /** The most reports that are ever sent, so that a loop cannot flood the server. The default is 20. */
  limit?: number
}

/** Fits a boundary's `onError`, and a root's `onCaughtError` and `onUncaughtError`. */
export type ErrorReporter = (error: unknown, info?: { componentStack?: string | null }) => void

// The bodies of all `keepalive` requests in flight must fit in 64 kB.
const clip = (text: string | null | undefined): string | undefined => text?.slice(0, 2000)

/** Sends each distinct error once. It never throws, and never shows anything. */
export function createErrorReporter({ url, limit = 20 }: ErrorReporterOptions): ErrorReporter {
  const sent = new Set<string>()
  let tries = 0

  return (error, info) => {
    const message = clip(errorMessage(error))
    const componentStack = clip(info?.componentStack)
    const key = JSON.stringify([message, componentStack])
    if (sent.has(key) || tries >= limit) return
    sent.add(key)
    tries++

    const stack = error instanceof Error ? clip(error.stack) : undefined
    void fetch(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ message, stack, componentStack }),
      // After a crash, the visitor's next act is often to close the tab.
      keepalive: true,
    })
      .then(
        ({ ok }) => ok,
        () => false,
      )
      // A report that was lost may go again when the error next happens.
      .then((arrived) => arrived || sent.delete(key))
  }
}
