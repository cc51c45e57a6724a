import { backOffMs } from './back-off'
import { LONGEST_TIMER_MS } from './longest-timer'
import type { RequestError } from './request'

const RETRYABLE_STATUSES = [408, 429, 500, 502, 503, 504]

/** Whether the same request could succeed later. A 404 or a wrong shape would only repeat. */
export function isRetryable({ kind, status }: RequestError): boolean {
  if (status !== undefined) return RETRYABLE_STATUSES.includes(status)
  return kind !== 'bad-reply' && kind !== 'unsendable'
}

/** The wait that a `Retry-After` header asks for, in seconds or as a date. Without one, 0. */
export function retryAfterMs({ headers }: RequestError): number {
  const value = headers?.get('Retry-After') ?? ''
  if (/^\d+$/.test(value)) return Number(value) * 1000
  // Prefer the server's `Date` header, because the visitor's clock may be wrong.
  const now = Date.parse(headers?.get('Date') ?? '') || Date.now()
  return Math.max(Date.parse(value) - now || 0, 0)
}

/** How long to wait after a failure. The first is number 0. */
export function retryDelayMs(error: RequestError, failure: number): number {
  return Math.max(backOffMs(failure), retryAfterMs(error))
}

/** Resolves after `ms`, or as soon as the signal is aborted. */
export function wait(ms: number, signal: AbortSignal): Promise<void> {
  if (signal.aborted) return Promise.resolve()
  return new Promise((resolve) => {
    const timer = setTimeout(end, Math.min(ms, LONGEST_TIMER_MS))
    signal.addEventListener('abort', end)

    function end(): void {
      clearTimeout(timer)
      signal.removeEventListener('abort', end)
      resolve()
    }
  })
}
