import { createSlice, type PayloadAction, type Store, type UnknownAction } from '@reduxjs/toolkit'
import type { ThunkAction, ThunkDispatch } from 'redux-thunk'
import * as v from 'valibot'
import { isReportFailed } from 'react-pattern-catalog/patterns/redux-middleware'
import { errorMessage } from '#src/lib/error-message'
import { requestJson } from '#src/lib/request'

/** A travel card. Money is in pence. */
export interface CardState {
  balance: number
  journeys: number
  topUpsPending: number
  error: string | null
  token: string
}

export type CardThunk<Result> = ThunkAction<Result, CardState, undefined, UnknownAction>
export type CardStore = Store<CardState> & {
  dispatch: ThunkDispatch<CardState, undefined, UnknownAction>
}

export const FARE = 280
const TOP_UP = 1000
export const BAD_VOUCHER = { code: 'SPRING24', pin: '4821' }
const VOUCHERS: Record<string, number> = { WELCOME: 500 }

const initialState: CardState = {
  balance: 1240,
  journeys: 3,
  topUpsPending: 0,
  error: null,
  token: 'tk_7f3a9c',
}

export const card = createSlice({
  name: 'card',
  initialState,
  reducers: {
    farePaid(state, { payload }: PayloadAction<number>) {
      state.balance -= payload
      state.journeys++
    },
    topUpStarted(state) {
      state.topUpsPending++
      state.error = null
    },
    toppedUp(state, { payload }: PayloadAction<number>) {
      state.topUpsPending--
      state.balance += payload
    },
    topUpFailed(state, { payload }: PayloadAction<string>) {
      state.topUpsPending--
      state.error = payload
    },
    voucherRedeemed(state, { payload }: PayloadAction<typeof BAD_VOUCHER>) {
      const value = VOUCHERS[payload.code]
      // A reducer should not throw. This one does, to give the demos a crash.
      if (value === undefined) throw new Error(`There is no voucher ${payload.code}.`)
      state.balance += value
    },
  },
  extraReducers: (builder) =>
    builder.addMatcher(isReportFailed, (state) => {
      state.error = 'Report not sent'
    }),
})

export const { farePaid, voucherRedeemed } = card.actions

const Receipt = v.object({ amount: v.number() })

export function topUp(apiUrl: string): CardThunk<Promise<void>> {
  return async (dispatch) => {
    dispatch(card.actions.topUpStarted())
    const outcome = await requestJson(`${apiUrl}/top-ups`, Receipt, {
      method: 'POST',
      body: { amount: TOP_UP },
    }).then(
      ({ amount }) => card.actions.toppedUp(amount),
      (error: unknown) => card.actions.topUpFailed(errorMessage(error)),
    )
    dispatch(outcome)
  }
}
