import { useSyncExternalStore, type ReactNode } from 'react'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import type { Action } from 'redux'
import createSagaMiddleware, { type SagaIterator } from 'redux-saga'
import { delay, put, takeLatest } from 'redux-saga/effects'

const reducer = (status = 'Not saved', { type }: Action): string =>
  ({ clicked: 'Saving…', finished: 'Saved' })[type] ?? status
const sagas = createSagaMiddleware()
const store = createStore(reducer, applyMiddleware(sagas))

function* save(): SagaIterator {
  yield delay(800) // The request.
  yield put({ type: 'finished' })
}
sagas.run(function* () {
  yield takeLatest('clicked', save)
})

export default function App(): ReactNode {
  const status = useSyncExternalStore(store.subscribe, () =>
    store.getState(),
  )
  const click = (): Action => store.dispatch({ type: 'clicked' })
  return (
    <>
      <button onClick={click}>Save</button>
      <p>{status}</p>
    </>
  )
}
