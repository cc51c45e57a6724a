import { useState, type ReactNode } from 'react'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import type { Action, Middleware } from 'redux'

type Logger = Middleware<object, number>
const reducer = (balance = 30, action: Action): number =>
  action.type === 'pay' ? balance - 3 : balance

export default function App(): ReactNode {
  const [log, setLog] = useState('Nothing logged yet')

  const logger: Logger = (store) => (next) => (action) => {
    const before = store.getState()
    const result = next(action) // Passes the action on to the reducer.
    setLog(`${JSON.stringify(action)} £${before} → £${store.getState()}`)
    return result
  }
  const enhancer = applyMiddleware(logger)
  const [store] = useState(() => createStore(reducer, enhancer))

  return (
    <>
      <button onClick={() => store.dispatch({ type: 'pay' })}>Pay</button>
      <p>{log}</p>
    </>
  )
}
