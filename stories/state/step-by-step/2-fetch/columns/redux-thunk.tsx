import { useEffect, type ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { thunk, type ThunkAction } from 'redux-thunk'

type Book = { id: number; title: string }
type State = { status: 'idle' | 'loading' | 'done' | 'failed'; books: Book[]; error?: string }
type Action =
  | { type: 'books/requested' }
  | { type: 'books/loaded'; books: Book[] }
  | { type: 'books/failed'; error: string }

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

async function getBooks() {
  const response = await fetch('/api/books')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

type Thunk = ThunkAction<Promise<void>, State, undefined, Action>

const loadBooks = (): Thunk => async (dispatch, getState) => {
  if (getState().status === 'loading') return
  dispatch({ type: 'books/requested' })
  try {
    dispatch({ type: 'books/loaded', books: await getBooks() })
  } catch (error) {
    dispatch({ type: 'books/failed', error: String(error) })
  }
}

const store = createStore(reducer, applyMiddleware(thunk))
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
