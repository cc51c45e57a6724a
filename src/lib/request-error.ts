import { errorMessage } from './error-message'

export type RequestErrorKind =
  'offline' | 'connection' | 'timeout' | 'status' | 'bad-reply' | 'unsendable'

export interface RequestErrorDetails extends ErrorOptions {
  status?: number
  body?: unknown
  headers?: Headers
  redirected?: boolean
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
  /** Whether the response came from another URL. The first may have carried out the request. */
  readonly redirected?: boolean

  constructor(kind: RequestErrorKind, message: string, details: RequestErrorDetails = {}) {
    super(message, details)
    this.kind = kind
    this.status = details.status
    this.headers = details.headers
    this.body = details.body
    this.redirected = details.redirected
  }
}

/** Anything else that was thrown while a response was read, such as by a schema's transform. */
export function asRequestError(error: unknown): RequestError {
  if (error instanceof RequestError) return error
  return new RequestError('bad-reply', `The response could not be read: ${errorMessage(error)}`)
}
