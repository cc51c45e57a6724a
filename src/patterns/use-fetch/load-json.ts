import type { GenericSchema } from 'valibot'
import { asRequestError, parseResponse, request, type RequestError } from '../../lib/request'
import { isRetryable, retryDelayMs, wait } from '../../lib/retry'

export interface FetchOptions {
  /** Sent with the request. A change of value fetches again. */
  headers?: Record<string, string>
  /** How many times a temporary failure is retried. The default is 2. */
  retries?: number
  /** The timeout of each attempt. The default is 10,000. */
  timeoutMs?: number
}

export type Outcome<T> =
  | { status: 'success'; data: T }
  | { status: 'empty' }
  | { status: 'retrying'; error: RequestError; delayMs: number }
  | { status: 'error'; error: RequestError }

// If a retry would have to wait longer than this, show an error instead.
const LONGEST_DELAY_MS = 60_000

/** Reports each retry, then one final result. After an abort it reports nothing. */
export async function loadJson<T>(
  url: string,
  schema: GenericSchema<unknown, T>,
  { retries = 2, headers, timeoutMs }: FetchOptions,
  signal: AbortSignal,
  report: (outcome: Outcome<T>) => void,
): Promise<void> {
  for (let failures = 0; !signal.aborted; failures++) {
    try {
      const { status, text } = await request(url, { headers, timeoutMs, signal })
      if (status === 204) report({ status: 'empty' })
      else report({ status: 'success', data: parseResponse(text, schema) })
      return
    } catch (thrown) {
      if (thrown === signal.reason) return
      const error = asRequestError(thrown)
      const delayMs = retryDelayMs(error, failures)
      const shouldRetry =
        isRetryable(error) && error.kind !== 'offline' && delayMs <= LONGEST_DELAY_MS
      if (!shouldRetry || failures >= retries) {
        report({ status: 'error', error })
        return
      }
      report({ status: 'retrying', error, delayMs })
      await wait(delayMs, signal)
    }
  }
}
