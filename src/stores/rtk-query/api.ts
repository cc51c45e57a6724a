import type { ThunkAction, ThunkDispatch, UnknownAction } from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import type { Change, Failure, ListQuery, StoreOptions } from '../../board'
import type { SaveFailure } from '../shared/failures'
import type { ServerUpdates } from '../shared/rows'

/** Plain data, because it goes into actions and the cache. Only a save has an outcome. */
export interface ApiError {
  message: string
  outcome?: SaveFailure['outcome']
}

/** A definition, with no data in it: each board's store has a cache of its own. */
export const boardApi = createApi({
  // The board has a client already, so each endpoint calls that in a `queryFn`.
  baseQuery: fakeBaseQuery<ApiError>(),
  tagTypes: ['List'],
  // Removing a cache entry aborts its request and closes its socket, so remove it at once.
  keepUnusedDataFor: 0,
  // The default, which this store relies on: the refetch waits until all requests have finished.
  invalidationBehavior: 'delayed',
  endpoints: () => ({}),
})

export type Search = Pick<ListQuery, 'owner' | 'q'>

/** Client state. The pages, their loading state and their errors are in the cache instead. */
export interface BoardState {
  /** The text in the box. It becomes `query.q` once `typing` ends. */
  search: string
  typing: boolean
  query: Search
  /** The id of the latest request for the first page. Each new request increments it. */
  latestRequestId: number
  /** The id of the request whose pages are in the cache. */
  listedRequestId: number
  serverUpdates: ServerUpdates
  pending: Change[]
  failures: Failure[]
}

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
