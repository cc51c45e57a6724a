import { createAction, createEntityAdapter, createReducer } from '@reduxjs/toolkit'
import { JOURNEYS, type Traveller } from './journeys'

export const renamed = createAction<Traveller>('traveller/renamed')

export const nested = createReducer({ journeys: JOURNEYS }, (builder) =>
  builder.addCase(renamed, (state, { payload: { id, name } }) => {
    for (const { traveller } of state.journeys) {
      if (traveller.id === id) traveller.name = name
    }
  }),
)

const travellers = createEntityAdapter<Traveller>()

const tables = {
  journeys: JOURNEYS.map(({ traveller, ...journey }) => ({
    ...journey,
    travellerId: traveller.id,
  })),
  travellers: travellers.getInitialState(
    {},
    JOURNEYS.map(({ traveller }) => traveller),
  ),
}

export const normalised = createReducer(tables, (builder) =>
  builder.addCase(renamed, (state, { payload: { id, name } }) => {
    travellers.updateOne(state.travellers, { id, changes: { name } })
  }),
)
