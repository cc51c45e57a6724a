import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

type Book = { id: number; title: string }
type State = { status: 'idle' | 'loading' | 'done' | 'failed'; books: Book[]; error?: string }

async function getBooks(query: string, signal: AbortSignal) {
  const response = await fetch(`/api/books?q=${encodeURIComponent(query)}`, { signal })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

const loadBooks = createAsyncThunk('books/load', async (query: string, { signal }) => {
  await sleep(300)
  signal.throwIfAborted()
  return getBooks(query, signal)
})

const initialState: State = { status: 'idle', books: [] }

const slice = createSlice({
  name: 'books',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(loadBooks.pending, (state) => {
        state.status = 'loading'
      })
      .addCase(loadBooks.fulfilled, (state, action) => {
        state.status = 'done'
        state.books = action.payload
      })
      .addCase(loadBooks.rejected, (state, action) => {
        if (action.meta.aborted) return
        state.status = 'failed'
        state.error = action.error.message
      })
  },
})

const store = configureStore({ reducer: slice.reducer })
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function Books({ query }: { query: string }) {
  const status = useAppSelector((state) => state.status)
  const books = useAppSelector((state) => state.books)
  const error = useAppSelector((state) => state.error)
  const dispatch = useAppDispatch()
  const [attempt, setAttempt] = useState(0)
  useEffect(() => {
    const request = dispatch(loadBooks(query))
    return () => request.abort()
  }, [dispatch, query, attempt])

  if (status === 'failed') {
    return (
      <p role="alert">
        Could not load the books ({error}).{' '}
        <button onClick={() => setAttempt(attempt + 1)}>Try again</button>
      </p>
    )
  }
  if (status !== 'done') return <p role="status">Loading…</p>
  if (books.length === 0) return <p role="status">No books match.</p>
  return (
    <ul>
      {books.map((book) => (
        <li key={book.id}>{book.title}</li>
      ))}
    </ul>
  )
}

export default function App(): ReactNode {
  const [query, setQuery] = useState('')
  return (
    <Provider store={store}>
      <label>
        Search <input value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      <Books query={query} />
    </Provider>
  )
}
