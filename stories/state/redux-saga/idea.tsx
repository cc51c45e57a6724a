import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import type { Action } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { delay, put, takeLatest } from 'redux-saga/effects'

type State = { label: string }
const reducer = (state = { label: 'Save' }, { type }: Action): State => ({
  label: { clicked: 'Saving…', finished: 'Saved' }[type] ?? state.label,
})
const sagas = createSagaMiddleware()
const store = createStore(reducer, applyMiddleware(sagas))

sagas.run(function* () {
  yield takeLatest('clicked', function* save() {
    yield delay(800) // The request.
    yield put({ type: 'finished' })
  })
})

function Save(): ReactNode {
  const label = useSelector((state: State) => state.label)
  const dispatch = useDispatch()
  const click = (): Action => dispatch({ type: 'clicked' })
  return <button onClick={click}>{label}</button>
}

const App = (): ReactNode => (
  <Provider store={store}>
    <Save />
  </Provider>
)
export default App
