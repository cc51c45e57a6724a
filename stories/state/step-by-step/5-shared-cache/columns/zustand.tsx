import { useEffect, useState, type ReactNode } from 'react'
import { create } from 'zustand'

type Book = { id: number; title: string; copies: number }
type State = {
  data: Record<string, unknown>
  requestedAt: Record<string, number>
  // Goes up with each invalidation.
  version: number
  error?: string
  load: (url: string) => Promise<void>
  borrow: (id: number) => Promise<void>
}

const STALE_AFTER_MS = 10_000

async function request(url: string, method = 'GET'): Promise<unknown> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

const useStore = create<State>()((set, get) => ({
  data: {},
  requestedAt: {},
  version: 0,
  load: async (url) => {
    const { requestedAt, version } = get()
    // Fresh, or already on its way.
    if (Date.now() - (requestedAt[url] ?? 0) < STALE_AFTER_MS) return
    set({ requestedAt: { ...requestedAt, [url]: Date.now() }, error: undefined })
    try {
      const data = await request(url)
      if (get().version === version) set({ data: { ...get().data, [url]: data } })
    } catch (error) {
      if (get().version !== version) return
      set({ requestedAt: { ...get().requestedAt, [url]: 0 }, error: String(error) })
    }
  },
  borrow: async (id) => {
    try {
      await request(`/api/books/${id}/loans`, 'POST')
      set({ requestedAt: {}, version: get().version + 1 })
    } catch (error) {
      set({ error: String(error) })
    }
  },
}))

function useCached(url: string) {
  const load = useStore((state) => state.load)
  const version = useStore((state) => state.version)
  useEffect(() => {
    void load(url)
  }, [load, url, version])
  return useStore((state) => state.data[url])
}

function Total() {
  const books = useCached('/api/books') as Book[] | undefined
  return <p>On the shelf: {books?.reduce((sum, book) => sum + book.copies, 0) ?? '…'}</p>
}

function List({ onOpen }: { onOpen: (id: number) => void }) {
  const books = useCached('/api/books') as Book[] | undefined
  const error = useStore((state) => state.error)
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
  const borrow = useStore((state) => state.borrow)
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => void borrow(id)}>Borrow</button>
    </>
  )
}

export default function App(): ReactNode {
  const [id, setId] = useState(1)
  return (
    <>
      <Total />
      <List onOpen={setId} />
      <Detail key={id} id={id} />
    </>
  )
}
