import { useSyncExternalStore } from 'react'
import type { BoardActions } from 'react-pattern-catalog/board'
import type { Network, TaskBackend } from 'react-pattern-catalog/mocks'
import { newId } from '#src/lib/new-id'
import { createLane, type Lane } from './columns/column'
import type { Entrant } from './compared-stores'
import { createWire, type Wire } from './held-requests'
import { mirrorActions } from './mirror-actions'

/** Several boards that start from the same data and are given the same input. */
export interface Comparison {
  id: string
  lanes: Lane[]
  actions: BoardActions
  wire: Wire
  /** Does the same to every lane's server. */
  onEachServer: (act: (network: Network<TaskBackend>) => void) => void
  subscribe: (listener: () => void) => () => void
  /** Rises with each change to a board, a request or a server. */
  changes: () => number
}

export function createComparison(
  entrants: Entrant[],
  openNetwork: () => Network<TaskBackend>,
): Comparison {
  const listeners = new Set<() => void>()
  let changes = 0
  function onChange(): void {
    changes++
    for (const listener of listeners) listener()
  }

  const lanes = entrants.map((entrant) => createLane(entrant, openNetwork(), onChange))
  return {
    id: newId(),
    lanes,
    actions: mirrorActions(lanes),
    wire: createWire(lanes, onChange),
    onEachServer(act) {
      for (const { network } of lanes) act(network)
      onChange()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    changes: () => changes,
  }
}

/** Renders the caller again after each change. */
export function useChanges({ subscribe, changes }: Comparison): number {
  return useSyncExternalStore(subscribe, changes)
}
