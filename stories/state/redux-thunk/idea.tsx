import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import type { Action, Dispatch } from 'redux'
import { thunk } from 'redux-thunk'

type State = { label: string }
const reducer = (state = { label: 'Save' }, { type }: Action): State => ({
  label: { started: 'Saving…', finished: 'Saved' }[type] ?? state.label,
})
const store = createStore(reducer, undefined, applyMiddleware(thunk))

const save = () => async (dispatch: Dispatch) => {
  dispatch({ type: 'started' })
  await new Promise((resolve) => setTimeout(resolve, 800)) // The request.
  dispatch({ type: 'finished' })
}

function Save(): ReactNode {
  const label = useSelector((state: State) => state.label)
  const dispatch = useDispatch<typeof store.dispatch>()
  return <button onClick={() => void dispatch(save())}>{label}</button>
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Save />
    </Provider>
  )
}
