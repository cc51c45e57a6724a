import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { useEffect, type ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

type Book = { id: number; title: string }
type State = { status: 'idle' | 'loading' | 'done' | 'failed'; books: Book[]; error?: string }

async function getBooks() {
  const response = await fetch('/api/books')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const createAppThunk = createAsyncThunk.withTypes<{ state: State }>()

const loadBooks = createAppThunk('books/load', getBooks, {
  condition: (_, api) => api.getState().status !== 'loading',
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
        state.status = 'failed'
        state.error = action.error.message
      })
  },
})

const store = configureStore({ reducer: slice.reducer })
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function Books() {
  const status = useAppSelector((state) => state.status)
  const books = useAppSelector((state) => state.books)
  const error = useAppSelector((state) => state.error)
  const dispatch = useAppDispatch()
  useEffect(() => {
    void dispatch(loadBooks())
  }, [dispatch])

  if (status === 'failed') {
    return (
      <p role="alert">
        Could not load the books ({error}).{' '}
        <button onClick={() => void dispatch(loadBooks())}>Try again</button>
      </p>
    )
  }
  if (status !== 'done') return <p role="status">Loading…</p>
  return (
    <ul>
      {books.map((book) => (
        <li key={book.id}>{book.title}</li>
      ))}
    </ul>
  )
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Books />
    </Provider>
  )
}
