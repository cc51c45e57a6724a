import { configureStore, type SerializedError } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery, type FetchBaseQueryError } from '@reduxjs/toolkit/query/react'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'

type Book = { id: number; title: string }

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({
    getBooks: build.query<Book[], string>({
      query: (q) => ({ url: '/books', params: { q } }),
    }),
  }),
})

const store = configureStore({
  reducer: { [api.reducerPath]: api.reducer },
  middleware: (getDefault) => getDefault().concat(api.middleware),
})

function messageOf(error: FetchBaseQueryError | SerializedError) {
  if (!('status' in error)) return error.message
  return 'error' in error ? error.error : `HTTP ${error.status}`
}

function useDebounced(value: string) {
  const [debounced, setDebounced] = useState(value)
  useEffect(() => {
    const timer = setTimeout(() => setDebounced(value), 300)
    return () => clearTimeout(timer)
  }, [value])
  return debounced
}

function Books({ query }: { query: string }) {
  // Each query has its own cache entry, so a late response lands in the old one.
  const { currentData: books, error, isError, refetch } = api.useGetBooksQuery(query)

  if (isError) {
    return (
      <p role="alert">
        Could not load the books ({messageOf(error)}).{' '}
        <button onClick={() => void refetch()}>Try again</button>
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
  const [query, setQuery] = useState('')
  const debounced = useDebounced(query)
  return (
    <Provider store={store}>
      <label>
        Search <input value={query} onChange={(event) => setQuery(event.target.value)} />
      </label>
      <Books query={debounced} />
    </Provider>
  )
}
