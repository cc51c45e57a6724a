import { useSyncExternalStore, type ReactNode } from 'react'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import type { Dispatch, UnknownAction } from 'redux'
import { thunk } from 'redux-thunk'

function reducer(text = 'Find the fare', action: UnknownAction): string {
  if (action.type === 'requested') return 'Loading…'
  return action.type === 'found' ? `It is £${String(action.price)}` : text
}
const store = createStore(reducer, applyMiddleware(thunk))

// A thunk is a function that you dispatch. Unlike a reducer, it can wait.
async function findFare(dispatch: Dispatch): Promise<void> {
  dispatch({ type: 'requested' })
  await new Promise((resolve) => setTimeout(resolve, 1000))
  dispatch({ type: 'found', price: 33 })
}

export default function App(): ReactNode {
  const text = useSyncExternalStore(
    (onChange) => store.subscribe(onChange),
    () => store.getState(),
  )
  const find = (): void => void store.dispatch(findFare)
  return <button onClick={find}>{text}</button>
}
