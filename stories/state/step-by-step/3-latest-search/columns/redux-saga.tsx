import { useEffect, useState, type ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { call, delay, put, takeLatest } from 'typed-redux-saga'

type Book = { id: number; title: string }
type State = { status: 'idle' | 'loading' | 'done' | 'failed'; books: Book[]; error?: string }
type Requested = { type: 'books/requested'; query: string }
type Action =
  Requested | { type: 'books/loaded'; books: Book[] } | { type: 'books/failed'; error: string }

const initialState: State = { status: 'idle', books: [] }

function reducer(state = initialState, action: Action): State {
  switch (action.type) {
    case 'books/requested':
      return { ...state, status: 'loading' }
    case 'books/loaded':
      return { status: 'done', books: action.books }
    case 'books/failed':
      return { ...state, status: 'failed', error: action.error }
    default:
      return state
  }
}

async function getBooks(query: string) {
  const response = await fetch(`/api/books?q=${encodeURIComponent(query)}`)
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

function* loadBooks({ query }: Requested) {
  yield* delay(300)
  try {
    const books = yield* call(getBooks, query)
    yield* put({ type: 'books/loaded', books })
  } catch (error) {
    yield* put({ type: 'books/failed', error: String(error) })
  }
}

function* rootSaga() {
  yield* takeLatest('books/requested', loadBooks)
}

const sagaMiddleware = createSagaMiddleware()
const store = createStore(reducer, applyMiddleware(sagaMiddleware))
sagaMiddleware.run(rootSaga)
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function Books({ query }: { query: string }) {
  const status = useAppSelector((state) => state.status)
  const books = useAppSelector((state) => state.books)
  const error = useAppSelector((state) => state.error)
  const dispatch = useAppDispatch()
  useEffect(() => {
    dispatch({ type: 'books/requested', query })
  }, [dispatch, query])

  if (status === 'failed') {
    return (
      <p role="alert">
        Could not load the books ({error}).{' '}
        <button onClick={() => dispatch({ type: 'books/requested', query })}>Try again</button>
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
