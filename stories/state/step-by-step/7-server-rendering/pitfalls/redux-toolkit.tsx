import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { useState, type ReactNode } from 'react'
import { renderToString } from 'react-dom/server'
import { Provider, useSelector } from 'react-redux'

type State = { user: string; loans: string[] }

async function getLoans(user: string) {
  const response = await fetch(`/api/loans?user=${encodeURIComponent(user)}`)
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as string[]
}

const loadAccount = createAsyncThunk('account/load', getLoans)

const initialState: State = { user: '', loans: [] }

const slice = createSlice({
  name: 'account',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(loadAccount.pending, (state, action) => {
        state.user = action.meta.arg
      })
      .addCase(loadAccount.fulfilled, (state, action) => {
        state.loans = action.payload
      })
  },
})

function Account() {
  const user = useSelector((state: State) => state.user)
  const loans = useSelector((state: State) => state.loans)
  return <p>{`${user} has borrowed ${loans.join(', ')}`}</p>
}

// One store for every request.
const store = configureStore({ reducer: slice.reducer })

async function handleRequest(user: string) {
  const result = await store.dispatch(loadAccount(user))
  if (loadAccount.rejected.match(result)) throw new Error(result.error.message)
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
