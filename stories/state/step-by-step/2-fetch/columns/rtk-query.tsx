import { configureStore, type SerializedError } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery, type FetchBaseQueryError } from '@reduxjs/toolkit/query/react'
import type { ReactNode } from 'react'
import { Provider } from 'react-redux'

type Book = { id: number; title: string }

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({
    getBooks: build.query<Book[], undefined>({ query: () => '/books' }),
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

function Books() {
  const { data: books, error, isError, refetch } = api.useGetBooksQuery(undefined)

  if (isError) {
    return (
      <p role="alert">
        Could not load the books ({messageOf(error)}).{' '}
        <button onClick={() => void refetch()}>Try again</button>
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
  return (
    <Provider store={store}>
      <Books />
    </Provider>
  )
}
