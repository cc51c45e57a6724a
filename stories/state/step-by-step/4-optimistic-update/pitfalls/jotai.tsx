import { atom, useAtomValue, useSetAtom } from 'jotai'
import { useEffect, type ReactNode } from 'react'

type Book = { id: number; title: string; read: boolean }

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

const booksAtom = atom<Book[]>([])
const errorAtom = atom('')

const loadAtom = atom(null, async (_get, set) => {
  try {
    set(booksAtom, await getBooks())
  } catch (error) {
    set(errorAtom, `Could not load the books (${String(error)}).`)
  }
})

const saveAtom = atom(null, async (get, set, book: Book) => {
  const snapshot = get(booksAtom)
  set(booksAtom, replace(snapshot, book))
  set(errorAtom, '')
  try {
    await putBook(book)
  } catch (error) {
    set(booksAtom, snapshot)
    set(errorAtom, `Could not save (${String(error)}).`)
  }
})

function Books() {
  const books = useAtomValue(booksAtom)
  const error = useAtomValue(errorAtom)
  const load = useSetAtom(loadAtom)
  const save = useSetAtom(saveAtom)
  useEffect(() => {
    void load()
  }, [load])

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
