import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import { thunk, type ThunkAction } from 'redux-thunk'

type Book = { id: number; title: string; read: boolean }
type State = { books: Book[]; pending: Book[]; error?: string }
type Action =
  | { type: 'books/loaded'; books: Book[] }
  | { type: 'books/failed'; error: string }
  | { type: 'books/changed'; book: Book }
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

type Thunk = ThunkAction<Promise<void>, State, undefined, Action>

const loadBooks = (): Thunk => async (dispatch) => {
  try {
    dispatch({ type: 'books/loaded', books: await getBooks() })
  } catch (error) {
    dispatch({ type: 'books/failed', error: `Could not load the books (${String(error)}).` })
  }
}

// One save at a time, so that the server gets them in order.
let queue = Promise.resolve()

const saveBook =
  (book: Book): Thunk =>
  (dispatch) => {
    dispatch({ type: 'books/changed', book })
    queue = queue.then(async () => {
      try {
        await putBook(book)
        dispatch({ type: 'books/saved', book })
      } catch (error) {
        dispatch({ type: 'books/saveFailed', error: `Could not save (${String(error)}).` })
      }
    })
    return queue
  }

const store = createStore(reducer, applyMiddleware(thunk))
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()
void store.dispatch(loadBooks())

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
