import { applyMiddleware, legacy_createStore, type Store } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { call, put, takeLeading, type SagaGenerator } from 'typed-redux-saga'
import type { Api } from './api'
import { reducer, type Action, type State } from './reducer'

function* reserve(api: Api): SagaGenerator<void> {
  try {
    const place = yield* call(api.reserve)
    yield* put({ type: 'reserved', place })
  } catch {
    yield* put({ type: 'failed' })
  }
}

export function createSagaStore(api: Api): Store<State, Action> {
  const sagas = createSagaMiddleware()
  const store = legacy_createStore(reducer, applyMiddleware(sagas))
  sagas.run(function* () {
    yield* takeLeading('requested', reserve, api)
  })
  return store
}
