import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { call, fork, put, select, takeEvery } from 'typed-redux-saga'

type Book = { id: number; title: string; read: boolean }
type State = { books: Book[]; error?: string }
type Toggled = { type: 'books/toggled'; book: Book }
type Action =
  | Toggled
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

function* loadBooks() {
  try {
    const books = yield* call(getBooks)
    yield* put({ type: 'books/loaded', books })
  } catch (error) {
    yield* put({ type: 'books/failed', error: `Could not load the books (${String(error)}).` })
  }
}

function* saveBook({ book }: Toggled) {
  const snapshot = yield* select((state: State) => state.books)
  yield* put({ type: 'books/changed', book })
  try {
    yield* call(putBook, book)
  } catch (error) {
    yield* put({ type: 'books/saveFailed', snapshot, error: `Could not save (${String(error)}).` })
  }
}

function* rootSaga() {
  yield* fork(loadBooks)
  yield* takeEvery('books/toggled', saveBook)
}

const sagaMiddleware = createSagaMiddleware()
const store = createStore(reducer, applyMiddleware(sagaMiddleware))
sagaMiddleware.run(rootSaga)
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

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
              dispatch({ type: 'books/toggled', book: { ...book, read: !book.read } })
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
