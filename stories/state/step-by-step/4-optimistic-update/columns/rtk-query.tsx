import { configureStore, type SerializedError } from '@reduxjs/toolkit'
import { createApi, fetchBaseQuery, type FetchBaseQueryError } from '@reduxjs/toolkit/query/react'
import type { ReactNode } from 'react'
import { Provider } from 'react-redux'

type Book = { id: number; title: string; read: boolean }

const replace = (books: Book[], book: Book) =>
  books.map((each) => (each.id === book.id ? book : each))

// One save at a time, so that the server gets them in order.
let queue: Promise<unknown> = Promise.resolve()

const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/api' }),
  endpoints: (build) => ({
    getBooks: build.query<Book[], undefined>({ query: () => '/books' }),
    saveBook: build.mutation<unknown, Book>({
      queryFn(book, _api, _options, baseQuery) {
        const request = queue.then(() =>
          baseQuery({ url: `/books/${book.id}`, method: 'PUT', body: book }),
        )
        queue = request
        return request
      },
      async onQueryStarted(book, { dispatch, queryFulfilled }) {
        try {
          await queryFulfilled
          dispatch(api.util.updateQueryData('getBooks', undefined, (books) => replace(books, book)))
        } catch {
          // The cache never held the change, so there is nothing to undo.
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
  const [save, { error, isLoading, originalArgs }] = api.useSaveBookMutation()
  const shown = isLoading && originalArgs ? originalArgs : book

  return (
    <>
      <label>
        <input
          type="checkbox"
          checked={shown.read}
          onChange={() => void save({ ...book, read: !shown.read })}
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
