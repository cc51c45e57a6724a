import { configureStore } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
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

function Total() {
  const { data: books } = api.useGetBooksQuery(undefined)
  return <p>On the shelf: {books?.reduce((sum, book) => sum + book.copies, 0) ?? '…'}</p>
}

function List({ onOpen }: { onOpen: (id: number) => void }) {
  const { data: books, isError } = api.useGetBooksQuery(undefined)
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
  const { data: book, isError } = api.useGetBookQuery(id)
  const [borrow, loan] = api.useBorrowMutation()
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => void borrow(id)}>Borrow</button>
      {(isError || loan.isError) && <p role="alert">Something went wrong.</p>}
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
