import { atom, useAtom } from 'jotai'
import { atomWithRefresh, unwrap } from 'jotai/utils'
import type { ReactNode } from 'react'

type Book = { id: number; title: string }
type Result = { books?: Book[]; error?: string }

async function getBooks(query: string, signal: AbortSignal) {
  const response = await fetch(`/api/books?q=${encodeURIComponent(query)}`, { signal })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
const queryAtom = atom('')

// Jotai aborts the signal when the query changes.
const requestAtom = atomWithRefresh(async (get, { signal }): Promise<Result> => {
  const query = get(queryAtom)
  await sleep(300)
  if (signal.aborted) return {}
  try {
    return { books: await getBooks(query, signal) }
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
  const [query, setQuery] = useAtom(queryAtom)
  return (
    <>
      <label>
        Search <input value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      <Books />
    </>
  )
}
