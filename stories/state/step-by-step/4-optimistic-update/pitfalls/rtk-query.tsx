import { configureStore, type SerializedError } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery, type FetchBaseQueryError } from '@reduxjs/toolkit/query/react'
import type { ReactNode } from 'react'
import { Provider } from 'react-redux'

type Book = { id: number; title: string; read: boolean }

const replace = (books: Book[], book: Book) =>
  books.map((each) => (each.id === book.id ? book : each))

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({
    getBooks: build.query<Book[], undefined>({ query: () => '/books' }),
    saveBook: build.mutation<unknown, Book>({
      query: (book) => ({ url: `/books/${book.id}`, method: 'PUT', body: book }),
      async onQueryStarted(book, { dispatch, queryFulfilled }) {
        const patch = dispatch(
          api.util.updateQueryData('getBooks', undefined, (books) => replace(books, book)),
        )
        try {
          await queryFulfilled
        } catch {
          patch.undo()
        }
      },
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

function Row({ book }: { book: Book }) {
  const [save, { error }] = api.useSaveBookMutation()

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={book.read}
          onChange={() => void save({ ...book, read: !book.read })}
        />
        {book.title}
      </label>
      {error && <p role="alert">Could not save ({messageOf(error)}).</p>}
    </>
  )
}

function Books() {
  const { data: books, error } = api.useGetBooksQuery(undefined)
  if (error && !books) return <p role="alert">Could not load the books ({messageOf(error)}).</p>
  return books?.map((book) => <Row key={book.id} book={book} />)
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Books />
    </Provider>
  )
}
