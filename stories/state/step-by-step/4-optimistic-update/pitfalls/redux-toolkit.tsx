import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

type Book = { id: number; title: string; read: boolean }
type State = { books: Book[]; error?: string }

const replace = (books: Book[], book: Book) =>
  books.map((each) => (each.id === book.id ? book : each))

async function getBooks() {
  const response = await fetch('/api/books')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

async function putBook(book: Book) {
  const response = await fetch(`/api/books/${book.id}`, {
    method: 'PUT',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(book),
  })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
}

const loadBooks = createAsyncThunk('books/load', getBooks)

const saveBook = createAsyncThunk('books/save', ({ book }: { book: Book; snapshot: Book[] }) =>
  putBook(book),
)

const initialState: State = { books: [] }

const slice = createSlice({
  name: 'books',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(loadBooks.fulfilled, (state, action) => {
        state.books = action.payload
      })
      .addCase(loadBooks.rejected, (state, action) => {
        state.error = `Could not load the books (${action.error.message}).`
      })
      .addCase(saveBook.pending, (state, action) => {
        state.books = replace(state.books, action.meta.arg.book)
        state.error = undefined
      })
      .addCase(saveBook.rejected, (state, action) => {
        state.books = action.meta.arg.snapshot
        state.error = `Could not save (${action.error.message}).`
      })
  },
})

const store = configureStore({ reducer: slice.reducer })
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()
void store.dispatch(loadBooks())

function Books() {
  const books = useAppSelector((state) => state.books)
  const error = useAppSelector((state) => state.error)
  const dispatch = useAppDispatch()

  return (
    <>
      {books.map((book) => (
        <label key={book.id}>
          <input
            type="checkbox"
            checked={book.read}
            onChange={() =>
              void dispatch(saveBook({ book: { ...book, read: !book.read }, snapshot: books }))
            }
          />
          {book.title}
        </label>
      ))}
      {error && <p role="alert">{error}</p>}
    </>
  )
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Books />
    </Provider>
  )
}
