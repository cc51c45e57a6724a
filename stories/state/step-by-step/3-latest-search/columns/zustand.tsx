import { useEffect, useState, type ReactNode } from 'react'
import { create } from 'zustand'

type Book = { id: number; title: string }
type State = {
  status: 'idle' | 'loading' | 'done' | 'failed'
  books: Book[]
  error?: string
  load: (query: string) => Promise<void>
}

async function getBooks(query: string, signal: AbortSignal) {
  const response = await fetch(`/api/books?q=${encodeURIComponent(query)}`, { signal })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
let controller: AbortController | undefined

const useStore = create<State>()((set) => ({
  status: 'idle',
  books: [],
  load: async (query) => {
    controller?.abort()
    controller = new AbortController()
    const { signal } = controller
    set({ status: 'loading' })
    try {
      await sleep(300)
      signal.throwIfAborted()
      set({ status: 'done', books: await getBooks(query, signal) })
    } catch (error) {
      if (!signal.aborted) set({ status: 'failed', error: String(error) })
    }
  },
}))

function Books({ query }: { query: string }) {
  const status = useStore((state) => state.status)
  const books = useStore((state) => state.books)
  const error = useStore((state) => state.error)
  const load = useStore((state) => state.load)
  useEffect(() => {
    void load(query)
  }, [load, query])

  if (status === 'failed') {
    return (
      <p role="alert">
        Could not load the books ({error}).{' '}
        <button onClick={() => void load(query)}>Try again</button>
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
    <>
      <label>
        Search <input value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      <Books query={query} />
    </>
  )
}
