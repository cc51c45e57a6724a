import {
  QueryClient,
  QueryClientProvider,
  queryOptions,
  useMutation,
  useQuery,
} from '@tanstack/react-query'
import type { ReactNode } from 'react'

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

// The default is three retries before an error shows.
const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } })

const booksQuery = queryOptions({ queryKey: ['books'], queryFn: getBooks })

function Row({ book }: { book: Book }) {
  const { mutate, error, isPending, variables } = useMutation({
    mutationFn: putBook,
    // One save at a time, so that the server gets them in order.
    scope: { id: `book-${book.id}` },
    onSuccess: async (_data, next, _result, { client }) => {
      await client.cancelQueries(booksQuery)
      client.setQueryData(booksQuery.queryKey, (books = []) => replace(books, next))
    },
  })
  const shown = isPending ? variables : book

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={shown.read}
          onChange={() => mutate({ ...book, read: !shown.read })}
        />
        {book.title}
      </label>
      {error && <p role="alert">Could not save ({error.message}).</p>}
    </>
  )
}

function Books() {
  const { data: books, error } = useQuery(booksQuery)
  if (error && !books) return <p role="alert">Could not load the books ({error.message}).</p>
  return books?.map((book) => <Row key={book.id} book={book} />)
}

export default function App(): ReactNode {
  return (
    <QueryClientProvider client={queryClient}>
      <Books />
    </QueryClientProvider>
  )
}
