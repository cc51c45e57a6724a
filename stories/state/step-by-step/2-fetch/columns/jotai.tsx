import { useAtom } from 'jotai'
import { atomWithRefresh, unwrap } from 'jotai/utils'
import type { ReactNode } from 'react'

type Book = { id: number; title: string }

async function getBooks() {
  const response = await fetch('/api/books')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const requestAtom = atomWithRefresh(() => getBooks().catch(() => 'failed' as const))

// Undefined while it loads. Without unwrap, it would suspend.
const booksAtom = unwrap(requestAtom)

function Books() {
  const [books, refresh] = useAtom(booksAtom)

  if (books === 'failed') {
    return (
      <p role="alert">
        Could not load the books. <button onClick={() => refresh()}>Try again</button>
      </p>
    )
  }
  if (!books) return <p role="status">Loading…</p>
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
