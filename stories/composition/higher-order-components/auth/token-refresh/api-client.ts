import * as v from 'valibot'
import { isOwnOrigin, withCsrfHeader } from './csrf'

interface ApiClientOptions {
  /** The token that signing in gave. */
  accessToken: string
  /** Answers a POST with a new `accessToken`, or with 401 if the session has ended. */
  refreshUrl: string
  /** Called for each request, because a server may replace the token. */
  getCsrfToken: () => string
  /** Called once, when the server refuses a refresh. */
  onExpired: () => void
}

export interface ApiClient {
  fetch: (url: string, init?: RequestInit) => Promise<Response>
  /** Rejects every request of this session. Ending it on the server is up to the caller. */
  close: () => void
}

const Refreshed = v.object({ accessToken: v.string() })

/** Create one at each sign-in, so that no request is ever retried as the next user. */
export function createApiClient(options: ApiClientOptions): ApiClient {
  const session = new AbortController()
  let token = options.accessToken
  let refreshing: Promise<void> | undefined

  function send(request: Request): Promise<Response> {
    const signal = AbortSignal.any([request.signal, session.signal])
    return fetch(withCsrfHeader(request, options.getCsrfToken()), { signal })
  }

  function sendWithToken(request: Request): Promise<Response> {
    // A copy, because a body can be sent only once.
    const copy = request.clone()
    copy.headers.set('Authorization', `Bearer ${token}`)
    return send(copy)
  }

  async function fetchWithRefresh(url: string, init?: RequestInit): Promise<Response> {
    const request = new Request(url, init)
    if (!isOwnOrigin(request)) return fetch(request)

    const sentWith = token
    const response = await sendWithToken(request)
    if (response.status !== 401) return response

    // If the token has changed since, this 401 came late and needs no refresh of its own.
    if (token === sentWith) refreshing ??= refresh().finally(() => (refreshing = undefined))
    await refreshing
    // One retry. A second 401 goes to the caller, so there is no loop.
    return sendWithToken(request)
  }

  async function refresh(): Promise<void> {
    // Not a caller's signal, because other requests wait for this one too.
    const signal = AbortSignal.timeout(10_000)
    const response = await send(new Request(options.refreshUrl, { method: 'POST', signal }))
    if (response.status === 401) {
      session.abort(new Error('Your session has expired.'))
      options.onExpired()
    }
    session.signal.throwIfAborted()
    // Any other failure keeps the user signed in, and the next 401 tries again.
    if (!response.ok) throw new Error(`The token refresh failed (HTTP ${response.status}).`)
    const body = v.safeParse(Refreshed, await response.json().catch(() => undefined))
    if (!body.success) throw new Error('The token refresh sent no access token.')
    token = body.output.accessToken
  }

  return {
    fetch: fetchWithRefresh,
    close: () => session.abort(new Error('You have signed out.')),
  }
}
