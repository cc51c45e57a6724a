import type { Mutate, StoreApi } from 'zustand'
import type { Failure, ReadState, Row } from '../../board'
import { dropResolvedFailures } from '../shared/failures'
import { deriveRows, NO_SERVER_UPDATES, noResults, type RowSources } from '../shared/rows'

export interface BoardState extends RowSources {
  /** Derived whenever a source changes, so that a row's selector is a plain look-up. */
  rows: Map<string, Row>
  search: string
  read: ReadState
  /** The id of the latest request for the first page. Each new request increments it. */
  latestRequestId: number
  /** The list needs a refetch: a save's outcome is unknown, or it was fetched during a save. */
  isStale: boolean
  failures: Failure[]
  reconnecting: boolean
}

/** The `devtools` middleware gives `setState` a third argument, which names the update. */
export type BoardStore = Mutate<StoreApi<BoardState>, [['zustand/devtools', never]]>

/** `setState` for the row sources. It also updates the state that is derived from them. */
export function setRowSources(
  store: BoardStore,
  name: string,
  change: (state: BoardState) => Partial<BoardState>,
): void {
  const state = store.getState()
  const next = { ...state, ...change(state) }
  const failures = dropResolvedFailures(next.failures, next)
  store.setState({ ...next, rows: deriveRows(next), failures }, false, name)
}

export function initialState(account: string): BoardState {
  return {
    account,
    results: noResults('', 0),
    serverUpdates: NO_SERVER_UPDATES,
    pending: [],
    rows: new Map(),
    search: '',
    read: { status: 'loading', kind: 'refresh' },
    latestRequestId: 0,
    isStale: false,
    failures: [],
    reconnecting: false,
  }
}
