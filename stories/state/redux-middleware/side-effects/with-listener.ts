import { configureStore, createListenerMiddleware } from '@reduxjs/toolkit'
import { errorMessage } from '#src/lib/error-message'
import { requested, failed, fares, found, type CreateFinder } from './fares'

export const withListener: CreateFinder = (getFare, logger) => {
  // #region job
  const listeners = createListenerMiddleware()

  listeners.startListening({
    actionCreator: requested,
    async effect({ payload: to }, { cancelActiveListeners, dispatch, signal }) {
      cancelActiveListeners()
      try {
        dispatch(found(await getFare(to, signal)))
      } catch (error) {
        if (!signal.aborted) dispatch(failed(errorMessage(error)))
      }
    },
  })
  // #endregion

  const store = configureStore({
    reducer: fares.reducer,
    middleware: (defaults) => defaults().prepend(listeners.middleware).concat(logger),
  })
  return { store, search: (to) => store.dispatch(requested(to)) }
}
