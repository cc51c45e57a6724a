import { configureStore, type SerializedError } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery, type FetchBaseQueryError } from '@reduxjs/toolkit/query/react'
import { useState, type ReactNode } from 'react'
import { Provider } from 'react-redux'

type Book = { id: number; title: string; copies: number }

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  tagTypes: ['Book'],
  // Stale after this many seconds.
  refetchOnMountOrArgChange: 10,
  endpoints: (build) => ({
    getBooks: build.query<Book[], undefined>({
      query: () => '/books',
      providesTags: [{ type: 'Book', id: 'LIST' }],
    }),
    getBook: build.query<Book, number>({
      query: (id) => `/books/${id}`,
      providesTags: (_book, _error, id) => [{ type: 'Book', id }],
    }),
    borrow: build.mutation<unknown, number>({
      query: (id) => ({ url: `/books/${id}/loans`, method: 'POST' }),
      invalidatesTags: (_result, _error, id) => [
        { type: 'Book', id },
        { type: 'Book', id: 'LIST' },
      ],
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

function Total() {
  const { data: books } = api.useGetBooksQuery(undefined)
  return <p>On the shelf: {books?.reduce((sum, book) => sum + book.copies, 0) ?? '…'}</p>
}

function List({ onOpen }: { onOpen: (id: number) => void }) {
  const { data: books, error } = api.useGetBooksQuery(undefined)
  return (
    <>
      {books?.map((book) => (
        <button key={book.id} onClick={() => onOpen(book.id)}>
          {book.title} ({book.copies})
        </button>
      ))}
      {error && <p role="alert">A request failed ({messageOf(error)}).</p>}
    </>
  )
}

function Detail({ id }: { id: number }) {
  const { data: book, error: loadError } = api.useGetBookQuery(id)
  const [borrow, loan] = api.useBorrowMutation()
  const error = loadError ?? loan.error
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => void borrow(id)}>Borrow</button>
      {error && <p role="alert">A request failed ({messageOf(error)}).</p>}
    </>
  )
}

export default function App(): ReactNode {
  const [id, setId] = useState(1)
  return (
    <Provider store={store}>
      <Total />
      <List onOpen={setId} />
      <Detail key={id} id={id} />
    </Provider>
  )
}
