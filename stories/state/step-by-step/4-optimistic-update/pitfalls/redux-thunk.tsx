import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { thunk, type ThunkAction } from 'redux-thunk'

type Book = { id: number; title: string; read: boolean }
type State = { books: Book[]; error?: string }
type Action =
  | { type: 'books/loaded'; books: Book[] }
  | { type: 'books/failed'; error: string }
  | { type: 'books/changed'; book: Book }
  | { type: 'books/saveFailed'; snapshot: Book[]; error: string }

const initialState: State = { books: [] }

const replace = (books: Book[], book: Book) =>
  books.map((each) => (each.id === book.id ? book : each))

function reducer(state = initialState, action: Action): State {
  switch (action.type) {
    case 'books/loaded':
      return { ...state, books: action.books }
    case 'books/failed':
      return { ...state, error: action.error }
    case 'books/changed':
      return { books: replace(state.books, action.book) }
    case 'books/saveFailed':
      return { books: action.snapshot, error: action.error }
    default:
      return state
  }
}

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

type Thunk = ThunkAction<Promise<void>, State, undefined, Action>

const loadBooks = (): Thunk => async (dispatch) => {
  try {
    dispatch({ type: 'books/loaded', books: await getBooks() })
  } catch (error) {
    dispatch({ type: 'books/failed', error: `Could not load the books (${String(error)}).` })
  }
}

const saveBook =
  (book: Book): Thunk =>
  async (dispatch, getState) => {
    const snapshot = getState().books
    dispatch({ type: 'books/changed', book })
    try {
      await putBook(book)
    } catch (error) {
      dispatch({ type: 'books/saveFailed', snapshot, error: `Could not save (${String(error)}).` })
    }
  }

const store = createStore(reducer, applyMiddleware(thunk))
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
            onChange={() => void dispatch(saveBook({ ...book, read: !book.read }))}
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
