import { createContext, use, type Context } from 'react'
import type { BoardActions, BoardStatus, Change, Failure } from '../../board'
import type { Rows } from './rows'

interface Board {
  status: BoardStatus
  pending: Change[]
  failures: Failure[]
}

export const ActionsContext = createContext<BoardActions | null>(null)
export const BoardContext = createContext<Board | null>(null)
export const KeysContext = createContext<string[] | null>(null)
export const RowsContext = createContext<Rows | null>(null)

export function useRequiredContext<T>(context: Context<T | null>): T {
  const value = use(context)
  if (!value) throw new Error('The hooks of tanstackQueryStore must be used inside its Provider.')
  return value
}
