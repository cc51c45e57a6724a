import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import { useEffect, useState, type ReactNode } from 'react'

type Book = { id: number; title: string }

async function getBooks(query: string, signal: AbortSignal) {
  const response = await fetch(`/api/books?q=${encodeURIComponent(query)}`, { signal })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

// The default is three retries before an error shows.
const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })

function useDebounced(value: string) {
  const [debounced, setDebounced] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => setDebounced(value), 300)
    return () => clearTimeout(timer)
  }, [value])
  return debounced
}

function Books({ query }: { query: string }) {
  const { data, error, refetch } = useQuery({
    queryKey: ['books', query],
    queryFn: ({ signal }) => getBooks(query, signal),
  })

  if (error) {
    return (
      <p role="alert">
        Could not load the books ({error.message}).{' '}
        <button onClick={() => void refetch()}>Try again</button>
      </p>
    )
  }
  if (!data) return <p role="status">Loading…</p>
  if (data.length === 0) return <p role="status">No books match.</p>
  return (
    <ul>
      {data.map((book) => (
        <li key={book.id}>{book.title}</li>
      ))}
    </ul>
  )
}

export default function App(): ReactNode {
  const [query, setQuery] = useState('')
  const debounced = useDebounced(query)
  return (
    <QueryClientProvider client={queryClient}>
      <label>
        Search <input value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      <Books query={debounced} />
    </QueryClientProvider>
  )
}
