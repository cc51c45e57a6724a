import { createContext, use, type Context } from 'react'
import type { BoardActions, Row } from '../../board'
import { boardReducer, needsRefresh, type BoardAction, type BoardState } from '../shared/reducer'

/** Effects follow the state here, so starting a read is a matter for the reducer too. */
export function reducer(state: BoardState, action: BoardAction): BoardState {
  const next = boardReducer(state, action)
  return needsRefresh(next) ? boardReducer(next, { type: 'list/refreshRequested' }) : next
}

// Three contexts, so that typing a search wakes no row, and a button that only acts never renders.
export const StateContext = createContext<BoardState | null>(null)
export const RowsContext = createContext<Map<string, Row> | null>(null)
export const ActionsContext = createContext<BoardActions | null>(null)

export function useProvided<T>(context: Context<T | null>): T {
  const value = use(context)
  if (!value) throw new Error('The hooks of contextReducerStore must be used inside its Provider.')
  return value
}
