import { configureStore, type Dispatch } from '@reduxjs/toolkit'
import { errorMessage } from '#src/lib/error-message'
import { requested, failed, fares, found, type CreateFinder } from './fares'

export const withThunk: CreateFinder = (getFare, logger) => {
  let latest: AbortController | undefined

  const findFare = (to: string) => async (dispatch: Dispatch) => {
    latest?.abort()
    const { signal } = (latest = new AbortController())
    dispatch(requested(to))
    try {
      dispatch(found(await getFare(to, signal)))
    } catch (error) {
      if (!signal.aborted) dispatch(failed(errorMessage(error)))
    }
  }

  const store = configureStore({
    reducer: fares.reducer,
    middleware: (defaults) => defaults().concat(logger),
  })
  return { store, search: (to) => void store.dispatch(findFare(to)) }
}
