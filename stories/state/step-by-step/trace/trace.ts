type Kind = 'user' | 'store' | 'action' | 'effect' | 'state' | 'cache' | 'request' | 'render'

export interface TraceEvent {
  kind: Kind
  text: string
}

export type Log = (kind: Kind, text: string) => void

/** What one column has done since the user last acted. */
export interface Trace {
  log: Log
  /** Empties it, and logs what the user did. */
  restart: (text: string) => void
  events: () => TraceEvent[]
  subscribe: (listener: () => void) => () => void
}

export function createTrace(): Trace {
  let events: TraceEvent[] = []
  const listeners = new Set<() => void>()

  function publish(next: TraceEvent[]): void {
    events = next
    // Later, because a store may act in the middle of a render.
    for (const listener of listeners) queueMicrotask(listener)
  }

  return {
    log: (kind, text) => publish([...events, { kind, text }]),
    restart: (text) => publish([{ kind: 'user', text }]),
    events: () => events,
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
  }
}

/** A value in a few characters. */
export function brief(value: unknown): string {
  if (Array.isArray(value)) return `Array(${value.length})`
  if (typeof value === 'function') return 'function'
  if (typeof value === 'string') return `'${value}'`
  return value instanceof Object ? '{…}' : String(value)
}

/** Logs the top-level values that differ between two states. */
export function logChanges(log: Log, state: unknown, previous: unknown): void {
  if (!(state instanceof Object && previous instanceof Object)) return
  const changes = Object.entries(state)
    .filter(([key, value]) => value !== Reflect.get(previous, key))
    .map(([key, value]) => `${key}: ${brief(value)}`)
  if (changes.length > 0) log('state', changes.join(', '))
}
