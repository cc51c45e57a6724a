import { errorMessage } from '../../lib/error-message'
import {
  mergeHeaders,
  request,
  RequestError,
  requestJson,
  type HttpOptions,
  type RequestOptions,
  type TextResponse,
} from '../../lib/request'
import {
  isRedirectedToPage,
  isUnauthorised,
  UserSchema,
  type Credentials,
  type Session,
  type User,
} from './session'

export interface SessionStore {
  get: () => Session
  subscribe: (listener: () => void) => () => void
  /** Sets what every later request is sent with. */
  configure: (options: HttpOptions) => void
  /** Asks the server who is signed in, and keeps what is shown meanwhile. */
  refresh: () => void
  /** Shows that the session is being checked, and checks it. */
  checkAgain: () => void
  /** Aborts the check that is in flight. */
  abort: () => void
  signIn: (credentials: Credentials) => Promise<void>
  signOut: (user: User) => Promise<void>
  request: (user: User, path: string, options?: RequestOptions) => Promise<TextResponse>
}

const meansSignedOut = (error: unknown): boolean =>
  isUnauthorised(error) || isRedirectedToPage(error)

// A function may give another token at each call.
const isSameToken = (a: HttpOptions['headers'], b: HttpOptions['headers']): boolean =>
  typeof a !== 'function' && JSON.stringify(a) === JSON.stringify(b)

export function createSessionStore(baseUrl: string): SessionStore {
  const url = `${baseUrl}/session`
  const listeners = new Set<() => void>()
  let session: Session = { status: 'checking' }
  let shared: HttpOptions = {}
  // Aborted by each change of session, which makes a check or a sign-in in flight stale.
  let pending = new AbortController()
  // Separate, because new headers also abort a check, and must not abort a sign-in.
  let signingIn = new AbortController()
  let check: 'none' | 'running' | 'queued' = 'none'
  // A 401 or a sign-out applies only if nobody has signed in since its request began.
  let signIns = 0

  const currentUser = (): User | undefined => ('user' in session ? session.user : undefined)

  function abort(): void {
    pending.abort()
    pending = new AbortController()
    check = 'none'
  }

  function set(next: Session): void {
    if (JSON.stringify(next) === JSON.stringify(session)) return
    const continues =
      session.status === 'signed-in' && 'user' in next && session.user.id === next.user.id
    if (next.status === 'signed-in' && !continues) signIns++
    abort()
    signingIn.abort()
    signingIn = new AbortController()
    session = next
    for (const listener of listeners) listener()
  }

  function ended(): Session {
    const user = currentUser()
    return user ? { status: 'expired', user } : { status: 'signed-out' }
  }

  async function readSession(signal: AbortSignal): Promise<Session> {
    try {
      return {
        status: 'signed-in',
        user: await requestJson(url, UserSchema, { ...shared, signal }),
      }
    } catch (error) {
      if (meansSignedOut(error)) return ended()
      // After any other failure, we know no more than before.
      const isKnown = session.status !== 'checking'
      return isKnown ? session : { status: 'failed', message: errorMessage(error) }
    }
  }

  function refresh(): void {
    // One at a time. The one in flight may predate a change, so one more follows it.
    check = check === 'none' ? 'running' : 'queued'
    if (check === 'queued') return
    const { signal } = pending
    void readSession(signal).then((next) => {
      if (signal.aborted) return
      const isQueued = check === 'queued'
      check = 'none'
      set(next)
      if (isQueued) refresh()
    })
  }

  async function signIn(body: Credentials): Promise<void> {
    const { signal } = signingIn
    try {
      const user = await requestJson(url, UserSchema, { ...shared, method: 'POST', body, signal })
      set({ status: 'signed-in', user })
    } catch (error) {
      // The server may have set the cookie before its response was lost.
      if (!isUnauthorised(error) && !signal.aborted) refresh()
      throw error
    }
  }

  async function signOut(user: User): Promise<void> {
    if (currentUser()?.id !== user.id) return
    const before = signIns
    try {
      await request(url, { ...shared, method: 'DELETE' })
    } catch (error) {
      // It may have worked although it seems to have failed, so ask.
      const isOver =
        isUnauthorised(error) || (await request(url, shared).then(() => false, meansSignedOut))
      if (!isOver) throw error
    }
    if (signIns === before) set({ status: 'signed-out' })
    // Its response may have cleared the newer session's cookie.
    else refresh()
  }

  async function requestAs(
    user: User,
    path: string,
    options: RequestOptions = {},
  ): Promise<TextResponse> {
    // An autosave that outlives its user would otherwise go out with the next user's cookie.
    if (currentUser()?.id !== user.id) {
      throw new RequestError('unsendable', 'The request was not sent: its session has ended.')
    }
    const before = { signIns, headers: shared.headers }
    const headers = (): Record<string, string> => mergeHeaders(shared.headers, options.headers)
    let response
    try {
      response = await request(baseUrl + path, { ...shared, ...options, headers })
    } catch (error) {
      if (meansSignedOut(error) && signIns === before.signIns) {
        // A redirect may have another reason, and a 401 may be for a token that has been replaced.
        const isCertain = isUnauthorised(error) && isSameToken(before.headers, shared.headers)
        if (isCertain) set(ended())
        else refresh()
      }
      throw error
    }
    // The caller could put it in a store that the next user sees.
    if (currentUser()?.id !== user.id) {
      throw new RequestError('bad-reply', 'The response was ignored: its session has ended.')
    }
    return response
  }

  return {
    get: () => session,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    configure: (options) => void (shared = options),
    refresh,
    checkAgain() {
      set({ status: 'checking' })
      refresh()
    },
    abort,
    signIn,
    signOut,
    request: requestAs,
  }
}
