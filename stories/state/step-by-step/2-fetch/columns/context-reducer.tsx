import { createContext, useContext, useEffect, useReducer, useState, type ReactNode } from 'react'

type Book = { id: number; title: string }
type State = { status: 'idle' | 'loading' | 'done' | 'failed'; books: Book[]; error?: string }
type Action =
  { type: 'requested' } | { type: 'loaded'; books: Book[] } | { type: 'failed'; error: string }

const initialState: State = { status: 'idle', books: [] }

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'requested':
      return { ...state, status: 'loading' }
    case 'loaded':
      return { status: 'done', books: action.books }
    case 'failed':
      return { ...state, status: 'failed', error: action.error }
  }
}

async function getBooks(signal: AbortSignal) {
  const response = await fetch('/api/books', { signal })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const StoreContext = createContext<State & { retry?: () => void }>(initialState)

function StoreProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, initialState)
  const [attempt, setAttempt] = useState(0)

  useEffect(() => {
    const controller = new AbortController()
    dispatch({ type: 'requested' })
    getBooks(controller.signal).then(
      (books) => dispatch({ type: 'loaded', books }),
      (error: unknown) => {
        if (!controller.signal.aborted) dispatch({ type: 'failed', error: String(error) })
      },
    )
    return () => controller.abort()
  }, [attempt])

  const retry = () => setAttempt(attempt + 1)
  return <StoreContext value={{ ...state, retry }}>{children}</StoreContext>
}

function Books() {
  const { status, books, error, retry } = useContext(StoreContext)

  if (status === 'failed') {
    return (
      <p role="alert">
        Could not load the books ({error}). <button onClick={retry}>Try again</button>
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
    <StoreProvider>
      <Books />
    </StoreProvider>
  )
}
