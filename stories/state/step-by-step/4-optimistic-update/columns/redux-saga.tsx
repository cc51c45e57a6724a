import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { actionChannel, call, fork, put, take } from 'typed-redux-saga'

type Book = { id: number; title: string; read: boolean }
type State = { books: Book[]; pending: Book[]; error?: string }
type Changed = { type: 'books/changed'; book: Book }
type Action =
  | { type: 'books/loaded'; books: Book[] }
  | { type: 'books/failed'; error: string }
  | Changed
  | { type: 'books/saved'; book: Book }
  | { type: 'books/saveFailed'; error: string }

const initialState: State = { books: [], pending: [] }

const replace = (books: Book[], book: Book) =>
  books.map((each) => (each.id === book.id ? book : each))

function reducer(state = initialState, action: Action): State {
  switch (action.type) {
    case 'books/loaded':
      return { ...state, books: action.books }
    case 'books/failed':
      return { ...state, error: action.error }
    case 'books/changed':
      return { books: state.books, pending: [...state.pending, action.book] }
    case 'books/saved':
      return { ...state, books: replace(state.books, action.book), pending: state.pending.slice(1) }
    case 'books/saveFailed':
      return { ...state, pending: state.pending.slice(1), error: action.error }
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

function* saveBook({ book }: Changed) {
  try {
    yield* call(putBook, book)
    yield* put({ type: 'books/saved', book })
  } catch (error) {
    yield* put({ type: 'books/saveFailed', error: `Could not save (${String(error)}).` })
  }
}

function* rootSaga() {
  yield* fork(loadBooks)
  // One save at a time, so that the server gets them in order.
  const queue = yield* actionChannel<Changed>('books/changed')
  for (;;) yield* call(saveBook, yield* take(queue))
}

const sagaMiddleware = createSagaMiddleware()
const store = createStore(reducer, applyMiddleware(sagaMiddleware))
sagaMiddleware.run(rootSaga)
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function Books() {
  const books = useAppSelector((state) => state.books)
  const pending = useAppSelector((state) => state.pending)
  const error = useAppSelector((state) => state.error)
  const dispatch = useAppDispatch()

  // The pending changes, over what the server has confirmed.
  const shown = pending.reduce(replace, books)

  return (
    <>
      {shown.map((book) => (
        <label key={book.id}>
          <input
            type="checkbox"
            checked={book.read}
            onChange={() =>
              dispatch({ type: 'books/changed', book: { ...book, read: !book.read } })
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
