import {
  createTaskApi,
  type BoardActions,
  type BoardStatus,
  type Change,
  type Row,
  type StoreOptions,
} from '../../../src/board'
import type { LoggedRequest, Network } from '../../../src/mocks'
import type { TaskBackend } from '../../../src/mocks/task-backend'
import { ACCOUNTS } from '../../../src/scenarios/fixtures'
import { describeRequest } from './describe-request'
import type { Entrant } from './entrants'

export const DEBOUNCE_MS = 200

/** What a board shows, and what drives it. */
export interface Showing {
  rows: Row[]
  status: BoardStatus
  pending: Change[]
  actions: BoardActions
}

export interface TimedRequest extends LoggedRequest {
  label: string
  sentAt: number
  appliedAt?: number
  endedAt?: number
}

/** One store, with a server of its own. */
export interface Lane extends Entrant {
  network: Network<TaskBackend>
  options: StoreOptions
  /** Undefined until the board has rendered. */
  showing: () => Showing | undefined
  report: (showing: Showing) => void
  requests: () => TimedRequest[]
  /** Takes the requests so far off the timeline. */
  forgetRequests: () => void
}

export function createLane(
  entrant: Entrant,
  network: Network<TaskBackend>,
  onChange: () => void,
): Lane {
  const timed = new Map<number, TimedRequest>()
  let forgotten = 0
  let showing: Showing | undefined

  const titleOf = (id: number): string | undefined =>
    ACCOUNTS.flatMap((owner) => network.backend.tasks(owner)).find((task) => task.id === id)?.title

  network.log.subscribe(() => {
    const now = performance.now()
    // One that never arrives, as StrictMode's first does not, has no route.
    for (const entry of network.log.entries().filter(({ route }) => route)) {
      const known = timed.get(entry.id) ?? { label: describeRequest(entry, titleOf), sentAt: now }
      timed.set(entry.id, {
        ...(entry.applied && { appliedAt: now }),
        ...(entry.outcome !== 'pending' && { endedAt: now }),
        ...known,
        ...entry,
      })
    }
    onChange()
  })

  const api = createTaskApi({
    baseUrl: network.url,
    eventsUrl: `${network.socketUrl}/events`,
    // A visitor who holds a request may take their time.
    timeoutMs: 60 * 60 * 1000,
  })

  return {
    ...entrant,
    network,
    options: { api, account: 'ada', pageSize: 5, debounceMs: DEBOUNCE_MS, undoMs: 5000 },
    showing: () => showing,
    report(next) {
      showing = next
      onChange()
    },
    requests: () => [...timed.values()].filter(({ id }) => id > forgotten),
    forgetRequests() {
      forgotten = network.log.entries().length
      onChange()
    },
  }
}
