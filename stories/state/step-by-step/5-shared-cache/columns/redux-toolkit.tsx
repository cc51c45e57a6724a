import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
import { useEffect, useState, type ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'

type Book = { id: number; title: string; copies: number }
type State = {
  data: Record<string, unknown>
  requests: Record<string, { id: string; at: number }>
  // Goes up with each invalidation.
  version: number
  error?: string
}

const STALE_AFTER_MS = 10_000

async function request(url: string, method = 'GET'): Promise<unknown> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

const createAppThunk = createAsyncThunk.withTypes<{ state: State; pendingMeta: { at: number } }>()

const load = createAppThunk('cache/load', (url: string) => request(url), {
  getPendingMeta: () => ({ at: Date.now() }),
  // Skip what is fresh, or already on its way.
  condition: (url, api) => Date.now() - (api.getState().requests[url]?.at ?? 0) >= STALE_AFTER_MS,
})

const borrow = createAsyncThunk('books/borrow', (id: number) =>
  request(`/api/books/${id}/loans`, 'POST'),
)

const initialState: State = { data: {}, requests: {}, version: 0 }

const slice = createSlice({
  name: 'cache',
  initialState,
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(load.pending, (state, { meta }) => {
        state.requests[meta.arg] = { id: meta.requestId, at: meta.at }
        state.error = undefined
      })
      .addCase(load.fulfilled, (state, { meta, payload }) => {
        if (state.requests[meta.arg]?.id === meta.requestId) state.data[meta.arg] = payload
      })
      .addCase(load.rejected, (state, { meta, error }) => {
        if (state.requests[meta.arg]?.id !== meta.requestId) return
        state.requests[meta.arg] = { id: meta.requestId, at: 0 }
        state.error = error.message
      })
      .addCase(borrow.fulfilled, (state) => {
        state.requests = {}
        state.version += 1
      })
      .addCase(borrow.rejected, (state, { error }) => {
        state.error = error.message
      })
  },
})

const store = configureStore({ reducer: slice.reducer })
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function useCached(url: string) {
  const dispatch = useAppDispatch()
  const version = useAppSelector((state) => state.version)
  useEffect(() => {
    void dispatch(load(url))
  }, [dispatch, url, version])
  return useAppSelector((state) => state.data[url])
}

function Total() {
  const books = useCached('/api/books') as Book[] | undefined
  return <p>On the shelf: {books?.reduce((sum, book) => sum + book.copies, 0) ?? '…'}</p>
}

function List({ onOpen }: { onOpen: (id: number) => void }) {
  const books = useCached('/api/books') as Book[] | undefined
  const error = useAppSelector((state) => state.error)
  return (
    <>
      {books?.map((book) => (
        <button key={book.id} onClick={() => onOpen(book.id)}>
          {book.title} ({book.copies})
        </button>
      ))}
      {error && <p role="alert">A request failed ({error}).</p>}
    </>
  )
}

function Detail({ id }: { id: number }) {
  const book = useCached(`/api/books/${id}`) as Book | undefined
  const dispatch = useAppDispatch()
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => void dispatch(borrow(id))}>Borrow</button>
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
