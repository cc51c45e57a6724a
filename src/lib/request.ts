import type { GenericSchema } from 'valibot'
import { checkResponse } from './check-response'
import { errorMessage } from './error-message'
import { LONGEST_TIMER_MS } from './longest-timer'
import { parseResponse } from './parse-response'
import { RequestError } from './request-error'

export { parseResponse }
export {
  asRequestError,
  RequestError,
  type RequestErrorDetails,
  type RequestErrorKind,
} from './request-error'

/** What every hook, component and client that makes requests lets its caller set. */
export interface HttpOptions {
  /** Sent with each request. Give a function for a value that differs each time, such as a trace id. */
  headers?: Record<string, string> | (() => Record<string, string>)
  /** As in `fetch`: `include` sends cookies to another origin. */
  credentials?: RequestCredentials
  /** As in `fetch`: `default` uses the browser's HTTP cache. @default no-store */
  cache?: RequestCache
  /** How long a request may take, its response's body included. 0 is no limit. @default 10000 */
  timeoutMs?: number
}

export interface RequestOptions extends HttpOptions {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  /** Sent as JSON, unless it is `FormData`, `URLSearchParams`, a `Blob` or bytes. */
  body?: unknown
  signal?: AbortSignal
}

/** @deprecated Use `TextResponse`. */
export type Reply = TextResponse

/** A response whose body has been read. */
export interface TextResponse {
  status: number
  headers: Headers
  text: string
}

/** Later ones win. Header names ignore case, so a plain spread could send a header twice. */
export function mergeHeaders(...all: HttpOptions['headers'][]): Record<string, string> {
  return Object.fromEntries(
    all.flatMap((each) => [...new Headers(typeof each === 'function' ? each() : each)]),
  )
}

// Not `instanceof`, which fails for a file that was picked in another frame.
const classOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1)

const isRawBody = (body: unknown): body is BodyInit =>
  ArrayBuffer.isView(body) ||
  /^(FormData|URLSearchParams|Blob|File|ArrayBuffer|ReadableStream)$/.test(classOf(body))

function refuseFiles(_: string, value: unknown): unknown {
  if (typeof value === 'object' && /^(Blob|File|FormData)$/.test(classOf(value))) {
    throw new TypeError('JSON cannot hold a file or a form. Send FormData as the whole body.')
  }
  return value
}

function encodeBody(body: unknown, headers: Headers): BodyInit | undefined {
  if (body === undefined) return undefined
  // `fetch` gives a form its own type, and only it knows a multipart boundary.
  if (/^(FormData|URLSearchParams)$/.test(classOf(body))) headers.delete('Content-Type')
  if (isRawBody(body)) return body
  const type = headers.get('Content-Type') ?? 'application/json'
  headers.set('Content-Type', type)
  if (typeof body === 'string' && !/[/+]json\b/i.test(type)) return body
  return JSON.stringify(body, refuseFiles)
}

function encode(
  url: string,
  options: RequestOptions,
  accept: string,
): RequestInit & { headers: Headers } {
  // With the HTTP cache, a response may be stale, and Back may show JSON in place of the page.
  const { method, headers: given, credentials, cache = 'no-store' } = options
  try {
    const headers = new Headers(typeof given === 'function' ? given() : given)
    if (!headers.has('Accept')) headers.set('Accept', accept)
    const body = encodeBody(options.body, headers)
    // Throws for a bad URL or a GET with a body, which `fetch` reports like a lost connection.
    new Request(new URL(url, 'http://localhost'), { method, body })
    return { method, credentials, cache, headers, body }
  } catch (cause) {
    const message = `The request could not be made: ${errorMessage(cause)}`
    throw new RequestError('unsendable', message, { cause })
  }
}

// Asked only after a failure: a browser that calls itself offline may still reach this server.
function connectionError(cause: unknown): RequestError {
  const offline = typeof window !== 'undefined' && !navigator.onLine
  return offline
    ? new RequestError('offline', 'You are offline.', { cause })
    : new RequestError('connection', 'The connection to the server failed.', { cause })
}

/** For a caller that reads only JSON. Rails sends HTML to any list that accepts every type. */
export const ACCEPT_JSON = 'application/json, application/*;q=0.9'

/** Makes one request. Rejects with the signal's reason if aborted, else with a `RequestError`. */
export async function request(
  url: string,
  options: RequestOptions = {},
  accept = 'application/json, */*;q=0.1',
): Promise<TextResponse> {
  const { method = 'GET', signal, timeoutMs = 10_000 } = options
  const init = encode(url, options, accept)
  const deadline = new AbortController()
  init.signal = signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal
  const limitMs = Math.min(timeoutMs > 0 ? timeoutMs : Infinity, LONGEST_TIMER_MS)
  const timer = setTimeout(() => deadline.abort(), limitMs)

  let response: Response
  let text: string
  try {
    response = await fetch(url, init)
    text = await response.text()
  } catch (cause) {
    signal?.throwIfAborted()
    throw deadline.signal.aborted
      ? new RequestError('timeout', `The server did not answer within ${timeoutMs / 1000} s.`)
      : connectionError(cause)
  } finally {
    clearTimeout(timer)
  }

  // An abort that comes after the last byte no longer rejects the fetch.
  signal?.throwIfAborted()
  checkResponse(response, text, { url, method, headers: init.headers })
  return { status: response.status, headers: response.headers, text }
}

/** `request`, then `parseResponse`. */
export async function requestJson<T>(
  url: string,
  schema: GenericSchema<unknown, T>,
  options?: RequestOptions,
): Promise<T> {
  return parseResponse((await request(url, options, ACCEPT_JSON)).text, schema)
}
