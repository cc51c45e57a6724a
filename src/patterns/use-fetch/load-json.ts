import type { GenericSchema } from 'valibot'
import {
  ACCEPT_JSON,
  asRequestError,
  parseResponse,
  request,
  type HttpOptions,
  type RequestError,
} from '../../lib/request'
import { isRetryable, retryDelayMs, wait } from '../../lib/retry'

/** A change in the value of `headers` or `credentials` fetches again. */
export interface FetchOptions extends HttpOptions {
  /** How many times a temporary failure is retried, each with its own timeout. The default is 2. */
  retries?: number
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
  getOptions: () => FetchOptions,
  signal: AbortSignal,
  report: (outcome: Outcome<T>) => void,
): Promise<void> {
  for (let failures = 0; !signal.aborted; failures++) {
    // Read for each attempt, because a token may have been renewed since the last.
    const { retries = 2, ...options } = getOptions()
    try {
      const { status, text } = await request(url, { ...options, signal }, ACCEPT_JSON)
      if (status !== 200 && text === '') report({ status: 'empty' })
      else report({ status: 'success', data: parseResponse(text, schema) })
      return
    } catch (thrown) {
      if (thrown === signal.reason) return
      const error = asRequestError(thrown)
      const delayMs = retryDelayMs(error, failures)
      const shouldRetry =
        failures < retries &&
        isRetryable(error) &&
        error.kind !== 'offline' &&
        delayMs <= LONGEST_DELAY_MS
      if (!shouldRetry) {
        report({ status: 'error', error })
        return
      }
      report({ status: 'retrying', error, delayMs })
      await wait(delayMs, signal)
    }
  }
}
