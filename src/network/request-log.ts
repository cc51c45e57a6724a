export type Outcome = 'pending' | 'answered' | 'dropped' | 'aborted'

export interface LoggedRequest {
  id: number
  /** The name of its handler, once the request has arrived. */
  route?: string
  method: string
  url: string
  /** The path and query. In the catalog's mocks, without the backend's prefix. */
  path: string
  /** The JSON that was sent, if any. */
  body?: unknown
  /** Whether the server acted on it. That can be true of a request that the client saw fail. */
  applied: boolean
  /** Whether its resolver left it to a later handler, or to the real server. */
  passedOn?: boolean
  /** What the client saw. */
  outcome: Outcome
  status?: number
}

export interface RequestLog {
  /** Oldest first. A new array after each change, as `useSyncExternalStore` needs. */
  entries: () => readonly LoggedRequest[]
  subscribe: (listener: () => void) => () => void
  add: (entry: LoggedRequest) => void
  update: (id: number, change: Partial<LoggedRequest>) => void
}

export function createRequestLog(): RequestLog {
  let entries: readonly LoggedRequest[] = []
  const listeners = new Set<() => void>()

  function publish(next: readonly LoggedRequest[]): void {
    entries = next
    // Later, because a request may start in the middle of a render.
    for (const listener of listeners) queueMicrotask(listener)
  }

  return {
    entries: () => entries,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    add: (entry) => publish([...entries, entry]),
    update: (id, change) =>
      publish(entries.map((entry) => (entry.id === id ? { ...entry, ...change } : entry))),
  }
}

/** One line for a failure message, such as `PATCH /tasks/7 {"done":true} → 500`. */
export function formatRequest({ method, path, body, outcome, status }: LoggedRequest): string {
  const sent = body === undefined ? '' : ` ${JSON.stringify(body)}`
  return `${method} ${path}${sent} → ${outcome === 'answered' ? (status ?? 'passed on') : outcome}`
}
