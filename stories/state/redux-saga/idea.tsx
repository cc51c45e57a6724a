import { useSyncExternalStore, type ReactNode } from 'react'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import type { Action } from 'redux'
import createSagaMiddleware, { type SagaIterator } from 'redux-saga'
import { delay, put, takeLatest } from 'redux-saga/effects'

const LABELS: Record<string, string> = {
  clicked: 'Saving…',
  finished: 'Saved',
}
const reducer = (status = 'Not saved', action: Action): string =>
  LABELS[action.type] ?? status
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
  return (
    <>
      <button onClick={() => store.dispatch({ type: 'clicked' })}>
        Save
      </button>
      <p>{status}</p>
    </>
  )
}
