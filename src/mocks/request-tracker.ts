import type { RequestLog } from './request-log'
import { localPath } from './router'
import { deferred } from './timing'

const ID_HEADER = 'x-mock-request-id'
const BODY_READERS = ['text', 'json', 'blob', 'arrayBuffer', 'formData'] as const

/** One request, tracked from the client's `fetch` until it has read the response. */
export interface TrackedRequest {
  id: number
  /** Resolves when the server may handle it, which is after every earlier request. */
  turn: Promise<unknown>
  endTurn: () => void
  ended: () => boolean
  /** While a test holds it, it does not keep the network from being settled. */
  setHeld: (held: boolean) => void
}

export interface RequestTracker {
  send: (request: Request, fetch: typeof globalThis.fetch) => Promise<Response>
  /** Finds a request's record, while the client is still waiting for it. */
  find: (request: Request) => TrackedRequest | undefined
  /** Resolves when no request is in flight, with a counter that changes on any activity. */
  idle: () => Promise<number>
}

export function createRequestTracker(log: RequestLog): RequestTracker {
  const open = new Map<number, TrackedRequest>()
  const inFlight = new Set<unknown>()
  let becameIdle = deferred()
  let activityCount = 0
  let lastTurn: Promise<unknown> = Promise.resolve()

  function setInFlight(key: unknown, isInFlight: boolean): void {
    activityCount++
    if (isInFlight) inFlight.add(key)
    else inFlight.delete(key)
    if (inFlight.size > 0) return
    becameIdle.resolve()
    becameIdle = deferred()
  }

  // The body arrives after `fetch` resolves, and the client is not done until it has been read.
  function trackBody(response: Response): Response {
    for (const name of BODY_READERS) {
      const read: () => Promise<unknown> = response[name].bind(response)
      const value = (): Promise<unknown> => {
        setInFlight(read, true)
        return read().finally(() => setInFlight(read, false))
      }
      Object.defineProperty(response, name, { value })
    }
    return response
  }

  async function send(request: Request, fetch: typeof globalThis.fetch): Promise<Response> {
    const id = log.entries().length + 1
    const turnEnded = deferred()
    const ended = (): boolean => !open.has(id) || request.signal.aborted
    const setHeld = (held: boolean): void => setInFlight(id, !held && !ended())
    // The service worker may reorder requests. Only a test or a profile should.
    open.set(id, { id, turn: lastTurn, endTurn: turnEnded.resolve, ended, setHeld })
    lastTurn = lastTurn.then(() => turnEnded.promise)

    const { method, url, signal } = request
    log.add({ id, method, path: localPath(url), applied: false, outcome: 'pending' })
    request.headers.set(ID_HEADER, String(id))
    setInFlight(id, true)
    const onAbort = (): void => setInFlight(id, true)
    signal.addEventListener('abort', onAbort)
    try {
      const response = await fetch(request)
      log.update(id, { outcome: 'answered', status: response.status })
      return trackBody(response)
    } catch (error) {
      log.update(id, { outcome: signal.aborted ? 'aborted' : 'dropped' })
      throw error
    } finally {
      signal.removeEventListener('abort', onAbort)
      open.delete(id)
      turnEnded.resolve()
      setInFlight(id, false)
    }
  }

  return {
    send,
    find: (request) => open.get(Number(request.headers.get(ID_HEADER))),
    async idle() {
      while (inFlight.size > 0) await becameIdle.promise
      return activityCount
    },
  }
}
