import { backOffMs } from './back-off'
import { LONGEST_TIMER_MS } from './longest-timer'
import type { RequestError } from './request'

const isTemporary = (status: number): boolean =>
  status >= 500 ? status !== 501 && status !== 505 : [408, 425, 429].includes(status)

/** Whether the same request could succeed later. A 404 or a wrong shape would only repeat. */
export function isRetryable({ kind, status, headers }: RequestError): boolean {
  if (status !== undefined) return isTemporary(status) || headers?.has('Retry-After') === true
  return kind !== 'bad-reply' && kind !== 'unsendable'
}

/** The wait that a `Retry-After` header asks for, in seconds or as a date. Without one, 0. */
export function retryAfterMs({ headers }: { headers: Headers | undefined }): number {
  const value = headers?.get('Retry-After') ?? ''
  if (/^\d+(\.\d+)?(,|$)/.test(value)) return parseFloat(value) * 1000
  // One of HTTP's date formats ends in the year, and is in GMT without saying so.
  const until = Date.parse(value.replace(/ \d{4}$/, '$& GMT'))
  const serverNow = Date.parse(headers?.get('Date') ?? '')
  // Another origin may hide `Date`. The visitor's clock can be hours out, so it gets little trust.
  const ms = serverNow ? until - serverNow : Math.min(until - Date.now(), 30_000)
  return ms > 0 ? ms : 0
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
