import { useSyncExternalStore, type ReactNode } from 'react'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import type { Action, Dispatch } from 'redux'
import { thunk } from 'redux-thunk'

const reducer = (status = 'Not saved', { type }: Action): string =>
  ({ started: 'Saving…', finished: 'Saved' })[type] ?? status
const store = createStore(reducer, undefined, applyMiddleware(thunk))

const save = () => async (dispatch: Dispatch) => {
  dispatch({ type: 'started' })
  await new Promise((resolve) => setTimeout(resolve, 800)) // The request.
  dispatch({ type: 'finished' })
}

export default function App(): ReactNode {
  const status = useSyncExternalStore(store.subscribe, () =>
    store.getState(),
  )
  return (
    <>
      <button onClick={() => void store.dispatch(save())}>Save</button>
      <p>{status}</p>
    </>
  )
}
