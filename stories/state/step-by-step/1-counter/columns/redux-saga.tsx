import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore, type Action } from 'redux'
import createSagaMiddleware from 'redux-saga'

type State = { count: number }

function reducer(state: State = { count: 0 }, action: Action): State {
  switch (action.type) {
    case 'basket/added':
      return { count: state.count + 1 }
    default:
      return state
  }
}

// Nothing is async yet, so there is no saga to run.
const sagaMiddleware = createSagaMiddleware()
const store = createStore(reducer, applyMiddleware(sagaMiddleware))
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function Basket() {
  const count = useAppSelector((state) => state.count)
  return <p role="status">In your basket: {count}</p>
}

function AddButton() {
  const dispatch = useAppDispatch()
  return <button onClick={() => dispatch({ type: 'basket/added' })}>Add a book</button>
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Basket />
      <AddButton />
    </Provider>
  )
}
