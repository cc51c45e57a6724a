import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useReducer,
  useRef,
  useState,
  type ReactNode,
} from 'react'

type Book = { id: number; title: string; copies: number }
type State = {
  data: Record<string, unknown>
  // Goes up with each invalidation.
  version: number
  error?: string
}
type Action =
  | { type: 'requested' }
  | { type: 'loaded'; url: string; data: unknown }
  | { type: 'failed'; error: string }
  | { type: 'invalidated' }
type Store = State & {
  load?: (url: string) => Promise<void>
  borrow?: (id: number) => Promise<void>
}

const STALE_AFTER_MS = 10_000
const initialState: State = { data: {}, version: 0 }

function reducer(state: State, action: Action): State {
  switch (action.type) {
    case 'requested':
      return { ...state, error: undefined }
    case 'loaded':
      return { ...state, data: { ...state.data, [action.url]: action.data } }
    case 'failed':
      return { ...state, error: action.error }
    case 'invalidated':
      return { ...state, version: state.version + 1 }
  }
}

async function request(url: string, method = 'GET'): Promise<unknown> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

const StoreContext = createContext<Store>(initialState)

function StoreProvider({ children }: { children: ReactNode }) {
  const [state, dispatch] = useReducer(reducer, initialState)
  // A ref, because two components can ask before the next render.
  const requestedAt = useRef(new Map<string, number>())

  const load = useCallback(async (url: string) => {
    const times = requestedAt.current
    // Fresh, or already on its way.
    if (Date.now() - (times.get(url) ?? 0) < STALE_AFTER_MS) return
    times.set(url, Date.now())
    dispatch({ type: 'requested' })
    try {
      const data = await request(url)
      if (times === requestedAt.current) dispatch({ type: 'loaded', url, data })
    } catch (error) {
      times.delete(url)
      if (times === requestedAt.current) dispatch({ type: 'failed', error: String(error) })
    }
  }, [])

  async function borrow(id: number) {
    try {
      await request(`/api/books/${id}/loans`, 'POST')
      requestedAt.current = new Map()
      dispatch({ type: 'invalidated' })
    } catch (error) {
      dispatch({ type: 'failed', error: String(error) })
    }
  }

  return <StoreContext value={{ ...state, load, borrow }}>{children}</StoreContext>
}

function useCached(url: string) {
  const { data, version, load } = useContext(StoreContext)
  useEffect(() => {
    void load?.(url)
  }, [load, url, version])
  return data[url]
}

function Total() {
  const books = useCached('/api/books') as Book[] | undefined
  return <p>On the shelf: {books?.reduce((sum, book) => sum + book.copies, 0) ?? '…'}</p>
}

function List({ onOpen }: { onOpen: (id: number) => void }) {
  const books = useCached('/api/books') as Book[] | undefined
  const { error } = useContext(StoreContext)
  return (
    <>
      {books?.map((book) => (
        <button key={book.id} onClick={() => onOpen(book.id)}>
          {book.title} ({book.copies})
        </button>
      ))}
      {error && <p role="alert">A request failed ({error}).</p>}
    </>
  )
}

function Detail({ id }: { id: number }) {
  const book = useCached(`/api/books/${id}`) as Book | undefined
  const { borrow } = useContext(StoreContext)
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => void borrow?.(id)}>Borrow</button>
    </>
  )
}

export default function App(): ReactNode {
  const [id, setId] = useState(1)
  return (
    <StoreProvider>
      <Total />
      <List onOpen={setId} />
      <Detail key={id} id={id} />
    </StoreProvider>
  )
}
