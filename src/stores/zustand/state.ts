import type { Mutate, StoreApi } from 'zustand'
import type { Failure, ReadState, Row } from '../../board'
import { dropResolvedFailures } from '../shared/failures'
import { deriveRows, NO_SERVER_UPDATES, noResults, type Layers } from '../shared/rows'

export interface BoardState extends Layers {
  /** Derived from the layers when one changes, so that a row's selector is a plain look-up. */
  rows: Map<string, Row>
  search: string
  read: ReadState
  /** Counts reads from the top of the list, so that it is the number of the latest. */
  reads: number
  /** The list may be wrong: a save's fate is unknown, or it was read while a save was under way. */
  unsure: boolean
  failures: Failure[]
  reconnecting: boolean
}

/** The `devtools` middleware gives `setState` a third argument, which names the update. */
export type BoardStore = Mutate<StoreApi<BoardState>, [['zustand/devtools', never]]>

/** `setState` for a change to the layers: it keeps what follows from them in step. */
export function setLayers(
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
    news: NO_SERVER_UPDATES,
    pending: [],
    rows: new Map(),
    search: '',
    read: { status: 'loading', kind: 'refresh' },
    reads: 0,
    unsure: false,
    failures: [],
    reconnecting: false,
  }
}
