import type { RequestLog } from './request-log'
import { localPath } from './router'
import { deferred } from './timing'

const ID_HEADER = 'x-mock-request-id'
const BODY_READERS = ['text', 'json', 'blob', 'arrayBuffer', 'formData'] as const

/** One request, followed from the client's `fetch` to its reading of the response. */
export interface Exchange {
  id: number
  /** Resolves when the server may take it up: every earlier request has had its turn. */
  turn: Promise<unknown>
  endTurn: () => void
  ended: () => boolean
  /** While a test holds it, it does not keep the network from being settled. */
  setHeld: (held: boolean) => void
}

export interface Exchanges {
  send: (request: Request, fetch: typeof globalThis.fetch) => Promise<Response>
  /** The exchange that a request belongs to, while the client still waits for it. */
  find: (request: Request) => Exchange | undefined
  /** Resolves when nothing moves, with a number that changes whenever something does. */
  still: () => Promise<number>
}

export function createExchanges(log: RequestLog): Exchanges {
  const open = new Map<number, Exchange>()
  const moving = new Set<unknown>()
  let stopped = deferred()
  let movements = 0
  let lastTurn: Promise<unknown> = Promise.resolve()

  function setMoving(key: unknown, isMoving: boolean): void {
    movements++
    if (isMoving) moving.add(key)
    else moving.delete(key)
    if (moving.size > 0) return
    stopped.resolve()
    stopped = deferred()
  }

  // The body arrives after `fetch` resolves, and the client is not done until it has been read.
  function followBody(response: Response): Response {
    for (const name of BODY_READERS) {
      const read: () => Promise<unknown> = response[name].bind(response)
      const value = (): Promise<unknown> => {
        setMoving(read, true)
        return read().finally(() => setMoving(read, false))
      }
      Object.defineProperty(response, name, { value })
    }
    return response
  }

  async function send(request: Request, fetch: typeof globalThis.fetch): Promise<Response> {
    const id = log.entries().length + 1
    const turnEnded = deferred()
    const ended = (): boolean => !open.has(id) || request.signal.aborted
    const setHeld = (held: boolean): void => setMoving(id, !held && !ended())
    // The service worker may reorder requests. Only a test or a profile should.
    open.set(id, { id, turn: lastTurn, endTurn: turnEnded.resolve, ended, setHeld })
    lastTurn = lastTurn.then(() => turnEnded.promise)

    const { method, url, signal } = request
    log.add({ id, method, path: localPath(url), applied: false, outcome: 'pending' })
    request.headers.set(ID_HEADER, String(id))
    setMoving(id, true)
    const wake = (): void => setMoving(id, true)
    signal.addEventListener('abort', wake)
    try {
      const response = await fetch(request)
      log.update(id, { outcome: 'answered', status: response.status })
      return followBody(response)
    } catch (error) {
      log.update(id, { outcome: signal.aborted ? 'aborted' : 'dropped' })
      throw error
    } finally {
      signal.removeEventListener('abort', wake)
      open.delete(id)
      turnEnded.resolve()
      setMoving(id, false)
    }
  }

  return {
    send,
    find: (request) => open.get(Number(request.headers.get(ID_HEADER))),
    async still() {
      while (moving.size > 0) await stopped.promise
      return movements
    },
  }
}
