import { createSelector, createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { JOURNEYS, type Journey } from './journeys'

export interface Claim {
  journeys: Journey[]
  traveller: string
  note: string
}

const initialState: Claim = { journeys: JOURNEYS, traveller: 'ada', note: '' }

export const claim = createSlice({
  name: 'claim',
  initialState,
  reducers: {
    travellerChosen(state, { payload }: PayloadAction<string>) {
      state.traveller = payload
    },
    noteChanged(state, { payload }: PayloadAction<string>) {
      state.note = payload
    },
  },
})

export type SelectJourneys = (state: Claim) => Journey[]

/** The same selector twice. Each calls `count` when it does the work. */
export function createSelectors(
  count: Record<'plain' | 'memoised', () => void>,
): Record<'plain' | 'memoised', SelectJourneys> {
  const plain = ({ journeys, traveller }: Claim): Journey[] => {
    count.plain()
    return journeys.filter((journey) => journey.traveller.id === traveller)
  }

  const memoised = createSelector(
    [(state: Claim) => state.journeys, (state: Claim) => state.traveller],
    (journeys, traveller) => {
      count.memoised()
      return journeys.filter((journey) => journey.traveller.id === traveller)
    },
  )
  return { plain, memoised }
}
