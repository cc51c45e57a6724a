import type { ReactNode } from 'react'
import { create } from 'zustand'

type Book = { id: number; title: string; read: boolean }
type State = {
  books: Book[]
  pending: Book[]
  error?: string
  load: () => Promise<void>
  save: (book: Book) => Promise<void>
}

const replace = (books: Book[], book: Book) =>
  books.map((each) => (each.id === book.id ? book : each))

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

// One save at a time, so that the server gets them in order.
let queue = Promise.resolve()

const useStore = create<State>()((set, get) => ({
  books: [],
  pending: [],
  load: async () => {
    try {
      set({ books: await getBooks() })
    } catch (error) {
      set({ error: `Could not load the books (${String(error)}).` })
    }
  },
  save: (book) => {
    set({ pending: [...get().pending, book], error: undefined })
    queue = queue.then(async () => {
      try {
        await putBook(book)
        set({ books: replace(get().books, book), pending: get().pending.slice(1) })
      } catch (error) {
        set({ pending: get().pending.slice(1), error: `Could not save (${String(error)}).` })
      }
    })
    return queue
  },
}))
void useStore.getState().load()

function Books() {
  const books = useStore((state) => state.books)
  const pending = useStore((state) => state.pending)
  const error = useStore((state) => state.error)
  const save = useStore((state) => state.save)

  // The pending changes, over what the server has confirmed.
  const shown = pending.reduce(replace, books)

  return (
    <>
      {shown.map((book) => (
        <label key={book.id}>
          <input
            type="checkbox"
            checked={book.read}
            onChange={() => void save({ ...book, read: !book.read })}
          />
          {book.title}
        </label>
      ))}
      {error && <p role="alert">{error}</p>}
    </>
  )
}

export default function App(): ReactNode {
  return <Books />
}
