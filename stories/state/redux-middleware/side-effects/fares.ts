import { createSlice, type Middleware, type PayloadAction, type Store } from '@reduxjs/toolkit'
import * as v from 'valibot'
import { requestJson } from '#src/lib/request'

const Fare = v.object({ to: v.string(), price: v.number() })
export type Fare = v.InferOutput<typeof Fare>
export type GetFare = (to: string, signal: AbortSignal) => Promise<Fare>

export function createGetFare(apiUrl: string): GetFare {
  return (to, signal) => requestJson(`${apiUrl}/fares/${encodeURIComponent(to)}`, Fare, { signal })
}

export type FareState =
  | { status: 'idle' }
  | { status: 'loading'; to: string }
  | { status: 'found'; fare: Fare }
  | { status: 'failed'; message: string }

export const fares = createSlice({
  name: 'fare',
  initialState: (): FareState => ({ status: 'idle' }),
  reducers: {
    requested: (_, { payload }: PayloadAction<string>) => ({ status: 'loading', to: payload }),
    found: (_, { payload }: PayloadAction<Fare>) => ({ status: 'found', fare: payload }),
    failed: (_, { payload }: PayloadAction<string>) => ({ status: 'failed', message: payload }),
  },
})

export const { requested, found, failed } = fares.actions

export interface FareFinder {
  store: Store<FareState>
  search: (to: string) => void
}

/** The signature that the thunk, saga and listener versions share. */
export type CreateFinder = (getFare: GetFare, logger: Middleware) => FareFinder
