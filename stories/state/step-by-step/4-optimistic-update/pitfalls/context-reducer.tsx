import { createContext, useContext, useEffect, useReducer, type ReactNode } from 'react'

type Book = { id: number; title: string; read: boolean }
type State = { books: Book[]; error?: string }
type Action =
  | { type: 'loaded'; books: Book[] }
  | { type: 'failed'; error: string }
  | { type: 'changed'; book: Book }
  | { type: 'saveFailed'; snapshot: Book[]; error: string }

const initialState: State = { books: [] }

const replace = (books: Book[], book: Book) =>
  books.map((each) => (each.id === book.id ? book : each))

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'loaded':
      return { ...state, books: action.books }
    case 'failed':
      return { ...state, error: action.error }
    case 'changed':
      return { books: replace(state.books, action.book) }
    case 'saveFailed':
      return { books: action.snapshot, error: action.error }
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

const StoreContext = createContext<State & { save?: (book: Book) => void }>(initialState)

function StoreProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, initialState)

  useEffect(() => {
    let ignore = false
    getBooks().then(
      (books) => {
        if (!ignore) dispatch({ type: 'loaded', books })
      },
      (cause: unknown) => {
        const error = `Could not load the books (${String(cause)}).`
        if (!ignore) dispatch({ type: 'failed', error })
      },
    )
    return () => {
      ignore = true
    }
  }, [])

  function save(book: Book) {
    const snapshot = state.books
    dispatch({ type: 'changed', book })
    putBook(book).catch((error: unknown) =>
      dispatch({ type: 'saveFailed', snapshot, error: `Could not save (${String(error)}).` }),
    )
  }

  return <StoreContext value={{ ...state, save }}>{children}</StoreContext>
}

function Books() {
  const { books, error, save } = useContext(StoreContext)

  return (
    <>
      {books.map((book) => (
        <label key={book.id}>
          <input
            type="checkbox"
            checked={book.read}
            onChange={() => save?.({ ...book, read: !book.read })}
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
    <StoreProvider>
      <Books />
    </StoreProvider>
  )
}
