import type { ThunkAction, ThunkDispatch, UnknownAction } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import type { StoreOptions } from '../../board'
import type { SaveFailure } from '../shared/failures'
import type { TaskHistory } from './history'
import type { BoardState } from './state'

/** A definition, with no data in it: each board's store has a cache of its own. */
export const boardApi = createApi({
  // The board has a client already, so each endpoint calls that in a `queryFn`.
  baseQuery: fakeBaseQuery<{ message: string; outcome?: SaveFailure['outcome'] }>(),
  tagTypes: ['List'],
  // By default, one slow save would hold up the refetch after a reconnect.
  invalidationBehavior: 'immediately',
  endpoints: () => ({}),
})

export interface RootState {
  api: ReturnType<typeof boardApi.reducer>
  board: BoardState
}

export type Extra = StoreOptions & { history: TaskHistory }
export type BoardDispatch = ThunkDispatch<RootState, Extra, UnknownAction>
export type Thunk<Result = void> = ThunkAction<Result, RootState, Extra, UnknownAction>

/** What a `queryFn` is given, with this store's types. */
export type QueryApi = { dispatch: BoardDispatch; signal: AbortSignal }

// An endpoint is given `extra` and `getState` without their types. A thunk has them.
export const getExtra: Thunk<Extra> = (_dispatch, _getState, extra) => extra
export const getBoard: Thunk<BoardState> = (_dispatch, getState) => getState().board
