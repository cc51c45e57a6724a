import * as v from 'valibot'
import { errorMessage } from './error-message'
import { LONGEST_TIMER_MS } from './longest-timer'

export type RequestErrorKind =
  'offline' | 'connection' | 'timeout' | 'status' | 'bad-reply' | 'unsendable'

export interface RequestErrorDetails extends ErrorOptions {
  status?: number
  body?: unknown
  headers?: Headers
}

/** A failed request. Its message names the cause and is fit to show. */
export class RequestError extends Error {
  override readonly name = 'RequestError'
  readonly kind: RequestErrorKind
  /** The HTTP status, when `kind` is `status`. */
  readonly status: number | undefined
  /** The JSON that came with that status, if any. */
  readonly body: unknown
  /** The headers that came with it. */
  readonly headers: Headers | undefined

  constructor(kind: RequestErrorKind, message: string, details: RequestErrorDetails = {}) {
    super(message, details)
    this.kind = kind
    this.status = details.status
    this.headers = details.headers
    this.body = details.body
  }
}

/** Anything else that was thrown while a response was read, such as by a schema's transform. */
export function asRequestError(error: unknown): RequestError {
  if (error instanceof RequestError) return error
  return new RequestError('bad-reply', `The response could not be read: ${errorMessage(error)}`)
}

export interface RequestOptions {
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'
  /** Sent as JSON. */
  body?: unknown
  headers?: Record<string, string>
  signal?: AbortSignal
  /** Covers the whole exchange, the response's body included. */
  timeoutMs?: number
}

/** @deprecated Use `TextResponse`. */
export type Reply = TextResponse

/** A response whose body has been read. */
export interface TextResponse {
  status: number
  headers: Headers
  text: string
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

const ErrorBody = v.object({ message: v.pipe(v.string(), v.nonEmpty()) })

function statusError(response: Response, text: string): RequestError {
  const { status, headers } = response
  const body = parseJson(text)
  const message = v.is(ErrorBody, body)
    ? `${body.message.replace(/\.$/, '')} (HTTP ${status}).`
    : `The server answered with HTTP ${status}.`
  return new RequestError('status', message, { status, headers, body })
}

// Asked only after a failure: a browser that calls itself offline may still reach this server.
function connectionError(): RequestError {
  const offline = typeof window !== 'undefined' && !navigator.onLine
  return offline
    ? new RequestError('offline', 'You are offline.')
    : new RequestError('connection', 'The connection to the server failed.')
}

/** A header may hold a character that HTTP cannot carry, and a body something that JSON cannot. */
function encode(options: RequestOptions): Pick<RequestInit, 'headers' | 'body'> {
  try {
    const headers = new Headers(options.headers)
    if (options.body !== undefined && !headers.has('Content-Type')) {
      headers.set('Content-Type', 'application/json')
    }
    return { headers, body: JSON.stringify(options.body) }
  } catch (cause) {
    const message = `The request could not be made: ${errorMessage(cause)}`
    throw new RequestError('unsendable', message, { cause })
  }
}

/** Makes one request. Rejects with the signal's reason if aborted, else with a `RequestError`. */
export async function request(url: string, options: RequestOptions = {}): Promise<TextResponse> {
  const { method, signal, timeoutMs = 10_000 } = options
  const deadline = new AbortController()
  const init: RequestInit = {
    method,
    ...encode(options),
    signal: signal ? AbortSignal.any([signal, deadline.signal]) : deadline.signal,
  }
  const timer = setTimeout(() => deadline.abort(), Math.min(timeoutMs, LONGEST_TIMER_MS))

  let response: Response
  let text: string
  try {
    response = await fetch(url, init)
    text = await response.text()
  } catch {
    signal?.throwIfAborted()
    throw deadline.signal.aborted
      ? new RequestError('timeout', `The server did not answer within ${timeoutMs / 1000} s.`)
      : connectionError()
  } finally {
    clearTimeout(timer)
  }

  // An abort that comes after the last byte no longer rejects the fetch.
  signal?.throwIfAborted()
  if (!response.ok) throw statusError(response, text)
  return { status: response.status, headers: response.headers, text }
}

/** Reads text from a server as JSON of the given shape, or throws what is wrong with it. */
export function parseResponse<T>(text: string, schema: v.GenericSchema<unknown, T>): T {
  const json = parseJson(text)
  if (json === undefined) {
    const got = text.trim() === '' ? 'nothing' : /^\s*</.test(text) ? 'HTML' : 'unreadable text'
    throw new RequestError('bad-reply', `The server sent ${got} instead of JSON.`)
  }
  const result = v.safeParse(schema, json)
  if (result.success) return result.output

  const [issue] = result.issues
  const path = v.getDotPath(issue)
  const detail = `${path ? `"${path}"` : 'it'} is ${issue.input === undefined ? 'missing' : `${issue.received}, not ${issue.expected ?? issue.type}`}`
  throw new RequestError('bad-reply', `The server sent data of the wrong shape: ${detail}.`)
}

/** `request`, then `parseResponse`. */
export async function requestJson<T>(
  url: string,
  schema: v.GenericSchema<unknown, T>,
  options?: RequestOptions,
): Promise<T> {
  return parseResponse((await request(url, options)).text, schema)
}
