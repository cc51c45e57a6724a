import { useAtom } from 'jotai'
import { atomWithRefresh, unwrap } from 'jotai/utils'
import type { ReactNode } from 'react'

type Book = { id: number; title: string }
type Result = { books?: Book[]; error?: string }

async function getBooks() {
  const response = await fetch('/api/books')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const requestAtom = atomWithRefresh(async (): Promise<Result> => {
  try {
    return { books: await getBooks() }
  } catch (error) {
    return { error: String(error) }
  }
})

// Empty while it loads. Without unwrap, it would suspend.
const resultAtom = unwrap(requestAtom, (): Result => ({}))

function Books() {
  const [{ books, error }, refresh] = useAtom(resultAtom)

  if (error) {
    return (
      <p role="alert">
        Could not load the books ({error}). <button onClick={() => refresh()}>Try again</button>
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
