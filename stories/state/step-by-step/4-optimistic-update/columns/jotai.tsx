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
const pendingAtom = atom<Book[]>([])
const errorAtom = atom('')

const loadAtom = atom(null, async (_get, set) => {
  try {
    set(booksAtom, await getBooks())
  } catch (error) {
    set(errorAtom, `Could not load the books (${String(error)}).`)
  }
})

// One save at a time, so that the server gets them in order.
let queue = Promise.resolve()

const saveAtom = atom(null, (_get, set, book: Book) => {
  set(pendingAtom, (pending) => [...pending, book])
  set(errorAtom, '')
  queue = queue.then(async () => {
    try {
      await putBook(book)
      set(booksAtom, (books) => replace(books, book))
    } catch (error) {
      set(errorAtom, `Could not save (${String(error)}).`)
    }
    set(pendingAtom, (pending) => pending.slice(1))
  })
  return queue
})

function Books() {
  const books = useAtomValue(booksAtom)
  const pending = useAtomValue(pendingAtom)
  const error = useAtomValue(errorAtom)
  const load = useSetAtom(loadAtom)
  const save = useSetAtom(saveAtom)
  useEffect(() => {
    void load()
  }, [load])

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
