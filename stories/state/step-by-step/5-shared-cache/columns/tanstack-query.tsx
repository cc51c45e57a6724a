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
  const { data: books, isError } = useQuery(booksQuery)
  return (
    <>
      {books?.map((book) => (
        <button key={book.id} onClick={() => onOpen(book.id)}>
          {book.title} ({book.copies})
        </button>
      ))}
      {isError && <p role="alert">Something went wrong.</p>}
    </>
  )
}

function Detail({ id }: { id: number }) {
  const { data: book, isError } = useQuery({
    queryKey: ['books', id],
    queryFn: () => request(`/api/books/${id}`) as Promise<Book>,
  })
  const borrow = useMutation({
    mutationFn: () => request(`/api/books/${id}/loans`, 'POST'),
    onSuccess: () => queryClient.invalidateQueries({ queryKey: ['books'] }),
  })
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => borrow.mutate()}>Borrow</button>
      {(isError || borrow.isError) && <p role="alert">Something went wrong.</p>}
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
