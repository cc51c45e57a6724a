import {
  createTaskApi,
  type BoardActions,
  type BoardStatus,
  type Change,
  type Row,
  type StoreOptions,
} from 'react-pattern-catalog/board'
import type { Network, TaskBackend } from 'react-pattern-catalog/mocks'
import { ACCOUNTS } from '#src/scenarios/fixtures'
import { timeRequests, type TimedRequest } from '#stories/support/network/timeline/time-requests'
import type { Entrant } from '../compared-stores'
import { describeRequest } from './describe-request'

export const DEBOUNCE_MS = 200

/** What a board shows, and what drives it. */
export interface Showing {
  rows: Row[]
  status: BoardStatus
  pending: Change[]
  actions: BoardActions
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
  let timed: TimedRequest[] = []
  let forgotten = 0
  let showing: Showing | undefined

  const titleOf = (id: number): string | undefined =>
    ACCOUNTS.flatMap((owner) => network.backend.tasks(owner)).find((task) => task.id === id)?.title

  timeRequests(
    network.log,
    (entry) => describeRequest(entry, titleOf),
    (requests) => {
      timed = requests
      onChange()
    },
  )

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
    requests: () => timed.filter(({ id }) => id > forgotten),
    forgetRequests() {
      forgotten = network.log.entries().length
      onChange()
    },
  }
}
