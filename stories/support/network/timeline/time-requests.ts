import type { LoggedRequest, Network } from 'react-pattern-catalog/mocks'

export interface TimedRequest extends LoggedRequest {
  label: string
  sentAt: number
  appliedAt?: number
  endedAt?: number
}

/** Notes when each request is sent, applied and ended. Returns a cleanup function. */
export function timeRequests(
  log: Network['log'],
  labelOf: (request: LoggedRequest) => string,
  onChange: (requests: TimedRequest[]) => void,
): () => void {
  const timed = new Map<number, TimedRequest>()
  return log.subscribe(() => {
    const now = performance.now()
    // One that never arrives, as StrictMode's first does not, has no route.
    for (const entry of log.entries().filter(({ route }) => route)) {
      timed.set(entry.id, {
        ...(entry.applied && { appliedAt: now }),
        ...(entry.outcome !== 'pending' && { endedAt: now }),
        ...(timed.get(entry.id) ?? { label: labelOf(entry), sentAt: now }),
        ...entry,
      })
    }
    onChange([...timed.values()])
  })
}
