import { useSyncExternalStore, type ReactNode } from 'react'
import { applyMiddleware, legacy_createStore as createStore, type Action } from 'redux'
import {
  createCrashReporter,
  createLogger,
  isReportFailed,
} from 'react-pattern-catalog/patterns/redux-middleware'

const initialState = { balance: 10, token: 'tk_7f3a9c', error: '' }
type State = typeof initialState

function reducer(state = initialState, action: Action): State {
  if (isReportFailed(action)) return { ...state, error: `Report not sent. ${action.payload}` }
  if (action.type !== 'farePaid') return state
  // A deliberate bug, so that there is a crash to report.
  if (state.balance < 4) throw new Error('The balance is too low.')
  return { ...state, balance: state.balance - 4 }
}

// The reporter goes first, to catch every error. The logger goes last, next to the reducer.
const crashReporter = createCrashReporter({ url: '/api/crashes', secrets: ['token'] })
const store = createStore(reducer, applyMiddleware(crashReporter, createLogger()))

const subscribe = (onChange: () => void): (() => void) => store.subscribe(onChange)
const getState = (): State => store.getState()

export default function App(): ReactNode {
  const { balance, error } = useSyncExternalStore(subscribe, getState, getState)
  return (
    <>
      <p>Balance: £{balance}</p>
      <button onClick={() => store.dispatch({ type: 'farePaid' })}>Pay a £4 fare</button>
      {error && <p role="alert">{error}</p>}
    </>
  )
}
