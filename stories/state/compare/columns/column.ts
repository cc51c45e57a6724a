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
import type { ComparedStore } from '../compared-stores'
import { describeRequest } from './describe-request'

export const DEBOUNCE_MS = 200

/** A board's current state and its actions. */
export interface BoardSnapshot {
  rows: Row[]
  status: BoardStatus
  pending: Change[]
  actions: BoardActions
}

/** One store, with a server of its own. */
export interface Column extends ComparedStore {
  network: Network<TaskBackend>
  options: StoreOptions
  /** Undefined until the board has rendered. */
  snapshot: () => BoardSnapshot | undefined
  report: (snapshot: BoardSnapshot) => void
  requests: () => TimedRequest[]
  /** Takes the requests so far off the timeline. */
  clearRequests: () => void
}

export function createColumn(
  compared: ComparedStore,
  network: Network<TaskBackend>,
  onChange: () => void,
): Column {
  let timed: TimedRequest[] = []
  let clearedUpTo = 0
  let snapshot: BoardSnapshot | undefined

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
    ...compared,
    network,
    options: { api, account: 'ada', pageSize: 5, debounceMs: DEBOUNCE_MS, undoMs: 5000 },
    snapshot: () => snapshot,
    report(next) {
      snapshot = next
      onChange()
    },
    requests: () => timed.filter(({ id }) => id > clearedUpTo),
    clearRequests() {
      clearedUpTo = network.log.entries().length
      onChange()
    },
  }
}
