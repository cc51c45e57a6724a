import type { ReactNode } from 'react'
import { create } from 'zustand'

type Book = { id: number; title: string; read: boolean }
type State = {
  books: Book[]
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

const useStore = create<State>()((set, get) => ({
  books: [],
  load: async () => {
    try {
      set({ books: await getBooks() })
    } catch (error) {
      set({ error: `Could not load the books (${String(error)}).` })
    }
  },
  save: async (book) => {
    const snapshot = get().books
    set({ books: replace(snapshot, book), error: undefined })
    try {
      await putBook(book)
    } catch (error) {
      set({ books: snapshot, error: `Could not save (${String(error)}).` })
    }
  },
}))
void useStore.getState().load()

function Books() {
  const books = useStore((state) => state.books)
  const error = useStore((state) => state.error)
  const save = useStore((state) => state.save)

  return (
    <>
      {books.map((book) => (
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
