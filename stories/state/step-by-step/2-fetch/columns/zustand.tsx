import { useEffect, type ReactNode } from 'react'
import { create } from 'zustand'

type Book = { id: number; title: string }
type State = {
  status: 'idle' | 'loading' | 'done' | 'failed'
  books: Book[]
  error?: string
  load: () => Promise<void>
}

async function getBooks() {
  const response = await fetch('/api/books')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const useStore = create<State>()((set, get) => ({
  status: 'idle',
  books: [],
  load: async () => {
    if (get().status === 'loading') return
    set({ status: 'loading' })
    try {
      set({ status: 'done', books: await getBooks() })
    } catch (error) {
      set({ status: 'failed', error: String(error) })
    }
  },
}))

function Books() {
  const status = useStore((state) => state.status)
  const books = useStore((state) => state.books)
  const error = useStore((state) => state.error)
  const load = useStore((state) => state.load)
  useEffect(() => {
    void load()
  }, [load])

  if (status === 'failed') {
    return (
      <p role="alert">
        Could not load the books ({error}). <button onClick={() => void load()}>Try again</button>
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
  return <Books />
}
