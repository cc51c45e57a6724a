import { configureStore } from '@reduxjs/toolkit'
import createSagaMiddleware, { type SagaIterator } from 'redux-saga'
import { call, put, takeLatest, type CallEffect, type PutEffect } from 'redux-saga/effects'
import { errorMessage } from '#src/lib/error-message'
import { requested, failed, fares, found, type CreateFinder, type Fare } from './fares'

type Effect = CallEffect | PutEffect

export const withSaga: CreateFinder = (getFare, logger) => {
  function* findFare({ payload: to }: ReturnType<typeof requested>): Generator<Effect, void, Fare> {
    const controller = new AbortController()
    try {
      const fare = yield call(getFare, to, controller.signal)
      yield put(found(fare))
    } catch (error) {
      yield put(failed(errorMessage(error)))
    } finally {
      // Cancelling a saga does not stop its request.
      controller.abort()
    }
  }

  function* watchFares(): SagaIterator {
    yield takeLatest(requested, findFare)
  }

  const sagas = createSagaMiddleware()
  const store = configureStore({
    reducer: fares.reducer,
    middleware: (defaults) => defaults().concat(sagas, logger),
  })
  sagas.run(watchFares)
  return { store, search: (to) => store.dispatch(requested(to)) }
}
