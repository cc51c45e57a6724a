import { createCall, endCall, type Call } from './call'
import { normalizeUrl, type SentBody } from './watch-client'

/** The client's side of a request that has reached a handler. */
export interface Match {
  call: Call
  /** False if the client was not seen to send it, as with Node's `http`. */
  watched: boolean
  /** Identical requests that were aborted on the way. This one may really be one of those. */
  abortedTwins: Call[]
}

// Shared by all networks, since one may pass a request on to another.
const matches = new WeakMap<Request, Match>()
const matched = new WeakSet<Call>()

function unwatched(request: Request): Match {
  const call = createCall(request.method, normalizeUrl(request.url))
  if (request.signal.aborted) endCall(call, 'aborted')
  request.signal.addEventListener('abort', () => endCall(call, 'aborted'))
  return { call, watched: false, abortedTwins: [] }
}

export interface CallMatcher {
  add: (call: Call, body: SentBody) => void
  find: (request: Request, body: string) => Promise<Match>
}

/**
 * Pairs requests with calls by method, URL and body. An id in a header would be simpler, but other
 * handlers and real servers would see it, and it would cause CORS preflights.
 */
export function createCallMatcher(): CallMatcher {
  const unmatched = new Map<Call, SentBody>()

  async function candidates(request: Request, body: string): Promise<Call[]> {
    const url = normalizeUrl(request.url)
    const sameUrl = [...unmatched.keys()].filter(
      (call) => call.state.sent && call.method === request.method && call.url === url,
    )
    if (sameUrl.length < 2) return sameUrl
    const bodies = await Promise.all(sameUrl.map(async (call) => unmatched.get(call)))
    const sameBody = sameUrl.filter((_, index) => (bodies[index] ?? body) === body)
    return sameBody.length > 0 ? sameBody : sameUrl
  }

  return {
    add(call, body) {
      unmatched.set(call, body)
      call.subscribe(() => {
        const { outcome } = call.state
        if (outcome === 'answered' || outcome === 'dropped') unmatched.delete(call)
      })
    },
    async find(request, body) {
      const known = matches.get(request)
      if (known) return known
      const free = (await candidates(request, body)).filter((call) => !matched.has(call))
      const aborted = free.filter(({ state }) => state.outcome === 'aborted')
      const live = free.find(({ state }) => state.outcome === 'pending' && !request.signal.aborted)
      const call = live ?? aborted[0]
      const match = call
        ? { call, watched: true, abortedTwins: live ? aborted : [] }
        : unwatched(request)
      matches.set(request, match)
      matched.add(match.call)
      unmatched.delete(match.call)
      return match
    },
  }
}
