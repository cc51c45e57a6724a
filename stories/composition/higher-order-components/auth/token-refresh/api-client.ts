import * as v from 'valibot'
import { isOwnOrigin, withCsrfHeader } from './csrf'

const Session = v.object({ userId: v.string(), accessToken: v.string() })

interface ApiClientOptions {
  /** What signing in gave. */
  session: v.InferOutput<typeof Session>
  /** Answers a POST with a new session, or with 401 if the session has ended. */
  refreshUrl: string
  /** Called for each request, because a server may replace the token. */
  getCsrfToken: () => string
  /** Called once, when a refresh is refused, or is for another user. */
  onExpired: () => void
}

export interface ApiClient {
  fetch: (url: string, init?: RequestInit) => Promise<Response>
  /** Rejects every request of this session. Ending it on the server is up to the caller. */
  close: () => void
}

const whenAborted = (signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve) => signal.addEventListener('abort', resolve, { once: true }))

/** Create one at each sign-in, so that no request is ever retried as the next user. */
export function createApiClient(options: ApiClientOptions): ApiClient {
  const closed = new AbortController()
  let token = options.session.accessToken
  let refreshing: Promise<void> | undefined

  function send(request: Request): Promise<Response> {
    const signal = AbortSignal.any([request.signal, closed.signal])
    // Any options reset the referrer policy, so it is passed on.
    const { referrerPolicy } = request
    return fetch(withCsrfHeader(request, options.getCsrfToken()), { signal, referrerPolicy })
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
    await Promise.race([refreshing, whenAborted(request.signal)])
    // One retry. A second 401 goes to the caller, so there is no loop.
    return sendWithToken(request)
  }

  async function refresh(): Promise<void> {
    // Not a caller's signal, because other requests wait for this one too.
    const signal = AbortSignal.timeout(10_000)
    const response = await send(new Request(options.refreshUrl, { method: 'POST', signal }))
    const body = v.safeParse(Session, await response.json().catch(() => undefined))
    closed.signal.throwIfAborted()
    // Tabs share the cookie, so another one may have signed in as someone else.
    const isOtherUser = body.success && body.output.userId !== options.session.userId
    if (response.status === 401 || isOtherUser) {
      closed.abort(new Error('Your session has expired.'))
      options.onExpired()
      closed.signal.throwIfAborted()
    }
    // Any other failure keeps the user signed in, and the next 401 tries again.
    if (!response.ok) throw new Error(`The token refresh failed (HTTP ${response.status}).`)
    if (!body.success) throw new Error('The token refresh sent no session.')
    token = body.output.accessToken
  }

  return {
    fetch: fetchWithRefresh,
    close: () => closed.abort(new Error('You have signed out.')),
  }
}
