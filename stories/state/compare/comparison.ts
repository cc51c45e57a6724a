import { useSyncExternalStore } from 'react'
import type { BoardActions } from 'react-pattern-catalog/board'
import type { Network, TaskBackend } from 'react-pattern-catalog/mocks'
import { newId } from '#src/lib/new-id'
import { createColumn, type Column } from './columns/column'
import type { ComparedStore } from './compared-stores'
import { createHeldRequests, type HeldRequests } from './held-requests'
import { mirrorActions } from './mirror-actions'

/** Several boards that start from the same data and are given the same input. */
export interface Comparison {
  id: string
  columns: Column[]
  actions: BoardActions
  heldRequests: HeldRequests
  /** Does the same to every column's server. */
  onEachServer: (act: (network: Network<TaskBackend>) => void) => void
  subscribe: (listener: () => void) => () => void
  /** Increases with each change to a board, a request or a server. */
  changes: () => number
}

export function createComparison(
  comparedStores: ComparedStore[],
  openNetwork: () => Network<TaskBackend>,
): Comparison {
  const listeners = new Set<() => void>()
  let changes = 0
  function onChange(): void {
    changes++
    for (const listener of listeners) listener()
  }

  const columns = comparedStores.map((compared) => createColumn(compared, openNetwork(), onChange))
  return {
    id: newId(),
    columns,
    actions: mirrorActions(columns),
    heldRequests: createHeldRequests(columns, onChange),
    onEachServer(act) {
      for (const { network } of columns) act(network)
      onChange()
    },
    subscribe(listener) {
      listeners.add(listener)
      return () => listeners.delete(listener)
    },
    changes: () => changes,
  }
}

/** Re-renders the caller after each change. */
export function useChanges({ subscribe, changes }: Comparison): number {
  return useSyncExternalStore(subscribe, changes)
}
