import type { GenericSchema } from 'valibot'
import { asRequestError, parseResponse, request, type RequestError } from '../../lib/request'
import { isRetryable, retryDelayMs, wait } from '../../lib/retry'

export interface FetchOptions {
  /** Sent with the request. A change of value fetches again. */
  headers?: Record<string, string>
  /** How many more tries a failure that may pass gets. The default is 2. */
  retries?: number
  /** The limit for each try. The default is 10,000. */
  timeoutMs?: number
}

export type Outcome<T> =
  | { status: 'success'; data: T }
  | { status: 'empty' }
  | { status: 'retrying'; error: RequestError; delayMs: number }
  | { status: 'error'; error: RequestError }

// Beyond this, an error serves the visitor better than a spinner.
const LONGEST_DELAY_MS = 60_000

/** Reports each wait, then one result. After an abort it reports nothing. */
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
      const worthIt = isRetryable(error) && error.kind !== 'offline' && delayMs <= LONGEST_DELAY_MS
      if (!worthIt || failures >= retries) {
        report({ status: 'error', error })
        return
      }
      report({ status: 'retrying', error, delayMs })
      await wait(delayMs, signal)
    }
  }
}
