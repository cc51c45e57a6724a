import type { GenericSchema } from 'valibot'
import {
  ACCEPT_JSON,
  parseResponse,
  request,
  RequestError,
  type RequestOptions,
} from '../../lib/request'
import { retryAfterMs } from '../../lib/retry'

/** It has no `data` if the server has nothing new to report. */
export type PollResult<T> = { delayMs: number } | { delayMs: number; data: T }

export async function pollOnce<T>(
  url: string,
  schema: GenericSchema<unknown, T>,
  options: RequestOptions,
): Promise<PollResult<T>> {
  let response
  try {
    response = await request(url, options, ACCEPT_JSON)
  } catch (error) {
    if (error instanceof RequestError && error.status === 304)
      return { delayMs: retryAfterMs(error) }
    throw error
  }

  const { status, text } = response
  const delayMs = retryAfterMs(response)
  if (status !== 200 && text === '') return { delayMs }
  try {
    return { delayMs, data: parseResponse(text, schema) }
  } catch (error) {
    // The body of a 202 Accepted is often about the wait, and not yet the result.
    if (status === 202) return { delayMs }
    throw error
  }
}
