import {
  configureStore,
  createAction,
  createListenerMiddleware,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import type { ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

type Book = { id: number; title: string; copies: number }
type State = { query: string; books: Book[]; error?: string }

async function request(url: string, method = 'GET'): Promise<unknown> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

const getBooks = (query: string) =>
  request(`/api/books?q=${encodeURIComponent(query)}`) as Promise<Book[]>

const initialState: State = { query: '', books: [] }

const slice = createSlice({
  name: 'books',
  initialState,
  reducers: {
    searched(state, action: PayloadAction<string>) {
      state.query = action.payload
      state.error = undefined
    },
    found(state, action: PayloadAction<Book[]>) {
      state.books = action.payload
    },
    failed(state, action: PayloadAction<string>) {
      state.error = action.payload
    },
  },
})
const { searched, found, failed } = slice.actions
const borrowed = createAction<number>('books/borrowed')

const listeners = createListenerMiddleware<State>()

listeners.startListening({
  actionCreator: searched,
  effect: async ({ payload }, api) => {
    // As takeLatest does.
    api.cancelActiveListeners()
    await api.delay(300)
    try {
      api.dispatch(found(await api.pause(getBooks(payload))))
    } catch (error) {
      if (!api.signal.aborted) api.dispatch(failed(String(error)))
    }
  },
})

listeners.startListening({
  actionCreator: borrowed,
  effect: async ({ payload }, api) => {
    // As takeLeading does.
    api.unsubscribe()
    try {
      await request(`/api/books/${payload}/loans`, 'POST')
      api.dispatch(searched(api.getState().query))
    } catch (error) {
      api.dispatch(failed(String(error)))
    } finally {
      api.subscribe()
    }
  },
})

const store = configureStore({
  reducer: slice.reducer,
  middleware: (getDefault) => getDefault().prepend(listeners.middleware),
})
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()
store.dispatch(searched(''))

function Books() {
  const query = useAppSelector((state) => state.query)
  const books = useAppSelector((state) => state.books)
  const error = useAppSelector((state) => state.error)
  const dispatch = useAppDispatch()

  return (
    <>
      <label>
        Search <input value={query} onChange={(event) => dispatch(searched(event.target.value))} />
      </label>
      {books.map((book) => (
        <button key={book.id} onClick={() => dispatch(borrowed(book.id))}>
          Borrow {book.title} ({book.copies})
        </button>
      ))}
      {error && <p role="alert">A request failed ({error}).</p>}
    </>
  )
}

export default function App(): ReactNode {
  return (
    <Provider store={store}>
      <Books />
    </Provider>
  )
}
