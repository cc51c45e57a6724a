import type { ThunkAction, ThunkDispatch, UnknownAction } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import type { StoreOptions } from '../../board'
import type { SaveFailure } from '../shared/failures'
import type { BoardState } from './state'

/** Plain data, because it goes into actions and the cache. Only a save has an outcome. */
export interface ApiError {
  message: string
  outcome?: SaveFailure['outcome']
}

// #region api
/** A definition, with no data in it: each board's store has a cache of its own. */
export const boardApi = createApi({
  // The board has a client already, so each endpoint calls that in a `queryFn`.
  baseQuery: fakeBaseQuery<ApiError>(),
  tagTypes: ['List'],
  // Dropping an entry aborts its request and closes its socket, and neither should wait.
  keepUnusedDataFor: 0,
  // The default, and relied on: an invalidated list is read once every request has ended.
  invalidationBehavior: 'delayed',
  endpoints: () => ({}),
})
// #endregion

export interface RootState {
  api: ReturnType<typeof boardApi.reducer>
  board: BoardState
}

export type BoardDispatch = ThunkDispatch<RootState, StoreOptions, UnknownAction>

/** What a `queryFn` is given, with this store's types. */
export interface QueryApi {
  dispatch: BoardDispatch
  signal: AbortSignal
}

export type Thunk<Result> = ThunkAction<Result, RootState, StoreOptions, UnknownAction>

// An endpoint is given `extra` and `getState` without their types. A thunk has them.
export const getOptions: Thunk<StoreOptions> = (_dispatch, _getState, options) => options
export const getBoard: Thunk<BoardState> = (_dispatch, getState) => getState().board
