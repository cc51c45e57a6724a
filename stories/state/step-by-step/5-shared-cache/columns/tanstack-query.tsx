import {
  QueryClient,
  QueryClientProvider,
  queryOptions,
  useMutation,
  useQuery,
} from '@tanstack/react-query'
import { useState, type ReactNode } from 'react'

type Book = { id: number; title: string; copies: number }

async function request(url: string, method = 'GET'): Promise<unknown> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

const queryClient = new QueryClient({
  defaultOptions: { queries: { retry: false, staleTime: 10_000 } },
})

const booksQuery = queryOptions({
  queryKey: ['books'],
  queryFn: () => request('/api/books') as Promise<Book[]>,
})

function Total() {
  const { data: books } = useQuery(booksQuery)
  return <p>On the shelf: {books?.reduce((sum, book) => sum + book.copies, 0) ?? '…'}</p>
}

function List({ onOpen }: { onOpen: (id: number) => void }) {
  const { data: books, error } = useQuery(booksQuery)
  return (
    <>
      {books?.map((book) => (
        <button key={book.id} onClick={() => onOpen(book.id)}>
          {book.title} ({book.copies})
        </button>
      ))}
      {error && <p role="alert">A request failed ({error.message}).</p>}
    </>
  )
}

function Detail({ id }: { id: number }) {
  const { data: book, error: loadError } = useQuery({
    queryKey: ['books', id],
    queryFn: () => request(`/api/books/${id}`) as Promise<Book>,
  })
  const borrow = useMutation({
    mutationFn: () => request(`/api/books/${id}/loans`, 'POST'),
    onSuccess: async () => {
      // Invalidation alone would keep a first request that is still on its way.
      await queryClient.cancelQueries({ queryKey: ['books'] })
      await queryClient.invalidateQueries({ queryKey: ['books'] })
    },
  })
  const error = loadError ?? borrow.error
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => borrow.mutate()}>Borrow</button>
      {error && <p role="alert">A request failed ({error.message}).</p>}
    </>
  )
}

export default function App(): ReactNode {
  const [id, setId] = useState(1)
  return (
    <QueryClientProvider client={queryClient}>
      <Total />
      <List onOpen={setId} />
      <Detail key={id} id={id} />
    </QueryClientProvider>
  )
}
