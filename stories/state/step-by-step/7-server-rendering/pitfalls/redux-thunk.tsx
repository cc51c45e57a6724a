import { useState, type ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { Provider, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { thunk, type ThunkAction } from 'redux-thunk'

type State = { user: string; loans: string[] }
type Action =
  { type: 'account/signedIn'; user: string } | { type: 'account/loaded'; loans: string[] }

const initialState: State = { user: '', loans: [] }

function reducer(state = initialState, action: Action): State {
  switch (action.type) {
    case 'account/signedIn':
      return { ...state, user: action.user }
    case 'account/loaded':
      return { ...state, loans: action.loans }
    default:
      return state
  }
}

async function getLoans(user: string) {
  const response = await fetch(`/api/loans?user=${encodeURIComponent(user)}`)
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as string[]
}

type Thunk = ThunkAction<Promise<void>, State, undefined, Action>

const loadAccount =
  (user: string): Thunk =>
  async (dispatch) => {
    dispatch({ type: 'account/signedIn', user })
    dispatch({ type: 'account/loaded', loans: await getLoans(user) })
  }

function Account() {
  const user = useSelector((state: State) => state.user)
  const loans = useSelector((state: State) => state.loans)
  return <p>{`${user} has borrowed ${loans.join(', ')}`}</p>
}

// One store for every request.
const store = createStore(reducer, applyMiddleware(thunk))

async function handleRequest(user: string) {
  await store.dispatch(loadAccount(user))
  return renderToString(
    <Provider store={store}>
      <Account />
    </Provider>,
  )
}

// Stands in for a server that gets two requests at once.
export default function App(): ReactNode {
  const [pages, setPages] = useState<Record<string, string>>({})

  async function send(user: string) {
    const html = await handleRequest(user).catch((error: unknown) => String(error))
    setPages((pages) => ({ ...pages, [user]: html }))
  }

  const users = ['Ada', 'Ben']
  return (
    <>
      <button onClick={() => void Promise.all(users.map(send))}>Send two requests</button>
      {users.map((user) => (
        <p key={user}>
          {user} gets <output aria-label={`${user}’s page`}>{pages[user] ?? '…'}</output>
        </p>
      ))}
    </>
  )
}
