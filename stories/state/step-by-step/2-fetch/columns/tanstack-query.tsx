import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'

type Book = { id: number; title: string }

async function getBooks() {
  const response = await fetch('/api/books')
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return (await response.json()) as Book[]
}

// The default is three retries before an error shows.
const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })

function Books() {
  const { data, error, refetch } = useQuery({ queryKey: ['books'], queryFn: getBooks })

  if (error) {
    return (
      <p role="alert">
        Could not load the books ({error.message}).{' '}
        <button onClick={() => void refetch()}>Try again</button>
      </p>
    )
  }
  if (!data) return <p role="status">Loading…</p>
  return (
    <ul>
      {data.map((book) => (
        <li key={book.id}>{book.title}</li>
      ))}
    </ul>
  )
}

export default function App(): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <Books />
    </QueryClientProvider>
  )
}
