import type { Outcome } from './request-log'

const BODY_READERS = ['text', 'json', 'blob', 'arrayBuffer', 'formData'] as const

interface CallState {
  outcome: Outcome
  status?: number
  /** Whether it has left the client. One that is aborted at once never does. */
  sent: boolean
  /** Whether a test has paused it. */
  held: boolean
  /** How many results are on their way to the client: reads of the body, or an abort's error. */
  due: number
}

/** One request as the client sees it, from when it is sent until its response has been read. */
export interface Call {
  /** Rises in the order that requests were sent. */
  order: number
  method: string
  url: string
  state: Readonly<CallState>
  update: (change: Partial<CallState>) => void
  subscribe: (listener: () => void) => void
}

let lastOrder = 0

/** How many requests any network has seen. */
export const callCount = (): number => lastOrder

export function createCall(method: string, url: string): Call {
  const state: CallState = { outcome: 'pending', sent: false, held: false, due: 0 }
  const listeners = new Set<() => void>()
  return {
    order: ++lastOrder,
    method,
    url,
    state,
    update(change) {
      Object.assign(state, change)
      for (const listener of listeners) listener()
    },
    subscribe: (listener) => void listeners.add(listener),
  }
}

/** Whether the client will hear more of it without the test's help. */
export const isInFlight = ({ state }: Call): boolean =>
  state.due > 0 || (state.outcome === 'pending' && !state.held)

/** Records how a call ended. Only the first ending counts. */
export function endCall(call: Call, outcome: Outcome, status?: number): void {
  if (call.state.outcome === 'pending') call.update({ outcome, status })
}

// The body arrives after `fetch` resolves, and the client is not done until it has been read.
function trackBody(call: Call, response: Response): Response {
  const replace = (name: string, value: () => unknown): unknown =>
    Object.defineProperty(response, name, { value, configurable: true, writable: true })
  for (const name of BODY_READERS) {
    const read: () => Promise<unknown> = response[name].bind(response)
    replace(name, () => {
      call.update({ due: call.state.due + 1 })
      return read().finally(() => call.update({ due: call.state.due - 1 }))
    })
  }
  const clone = response.clone.bind(response)
  replace('clone', () => trackBody(call, clone()))
  return response
}

/** Keeps `call` up to date with what happens to a `fetch`. */
export async function trackFetch(
  call: Call,
  signal: AbortSignal | null | undefined,
  send: () => Promise<Response>,
): Promise<Response> {
  const onAbort = (): void => call.update({ outcome: 'aborted', due: 1 })
  signal?.addEventListener('abort', onAbort)
  try {
    const response = await send()
    endCall(call, 'answered', response.status)
    // A test's own stand-in for `fetch` may return less than a whole response.
    return response instanceof Response ? trackBody(call, response) : response
  } catch (error) {
    endCall(call, signal?.aborted ? 'aborted' : 'dropped')
    throw error
  } finally {
    signal?.removeEventListener('abort', onAbort)
    call.update({ due: 0 })
  }
}
