import { configureStore, type Action } from '@reduxjs/toolkit'
import { createLogger } from 'react-pattern-catalog/patterns/redux-middleware'
import { card, type CardState, type CardStore } from '../card'

export function createRecordedStore(record: (action: Action) => void): CardStore {
  // As the last middleware, the logger sees only the plain actions that reach the reducer.
  const recorder = createLogger({
    write({ action, threw }) {
      if (!threw) record(action)
    },
  })
  return configureStore({
    reducer: card.reducer,
    middleware: (defaults) => defaults().concat(recorder),
  })
}

/** Calls the reducer directly, bypassing all middleware, so nothing can send a request. */
export function replay(actions: readonly Action[]): CardState {
  return actions.reduce((state, action) => card.reducer(state, action), card.getInitialState())
}
