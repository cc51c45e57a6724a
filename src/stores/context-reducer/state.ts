import { createContext, use, type Context } from 'react'
import type { BoardActions } from '../../board'
import { boardReducer, type BoardAction } from '../shared/reducer'
import { selectNeedsRefresh, type RowState } from '../shared/selectors'
import type { BoardState } from '../shared/state'

/** Effects react to state in this store, so the reducer also decides when to refetch. */
export function reducer(state: BoardState, action: BoardAction): BoardState {
  const next = boardReducer(state, action)
  return selectNeedsRefresh(next) ? boardReducer(next, { type: 'list/refreshRequested' }) : next
}

// Three contexts, so that typing a search re-renders no row, and a component that only uses actions
// never re-renders.
export const StateContext = createContext<BoardState | null>(null)
export const RowsContext = createContext<(RowState & { keys: string[] }) | null>(null)
export const ActionsContext = createContext<BoardActions | null>(null)

export function useRequiredContext<T>(context: Context<T | null>): T {
  const value = use(context)
  if (!value) throw new Error('The hooks of contextReducerStore must be used inside its Provider.')
  return value
}
