import { useEffect, useState, type ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { applyMiddleware, legacy_createStore as createStore } from 'redux'
import createSagaMiddleware from 'redux-saga'
import { call, put, race, select, take, takeEvery } from 'typed-redux-saga'

type Book = { id: number; title: string; copies: number }
type State = {
  data: Record<string, unknown>
  requestedAt: Record<string, number>
  // Goes up with each invalidation.
  version: number
  error?: string
}
type Wanted = { type: 'cache/wanted'; url: string }
type Borrowed = { type: 'books/borrowed'; id: number }
type Action =
  | Wanted
  | Borrowed
  | { type: 'cache/requested'; url: string; at: number }
  | { type: 'cache/loaded'; url: string; data: unknown }
  | { type: 'cache/failed'; url: string; error: string }
  | { type: 'cache/invalidated' }

const STALE_AFTER_MS = 10_000
const initialState: State = { data: {}, requestedAt: {}, version: 0 }

function reducer(state = initialState, action: Action): State {
  switch (action.type) {
    case 'cache/requested':
      return {
        ...state,
        requestedAt: { ...state.requestedAt, [action.url]: action.at },
        error: undefined,
      }
    case 'cache/loaded':
      return { ...state, data: { ...state.data, [action.url]: action.data } }
    case 'cache/failed':
      return {
        ...state,
        requestedAt: { ...state.requestedAt, [action.url]: 0 },
        error: action.error,
      }
    case 'cache/invalidated':
      return { ...state, requestedAt: {}, version: state.version + 1 }
    default:
      return state
  }
}

async function request(url: string, method = 'GET'): Promise<unknown> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

function* load({ url }: Wanted) {
  const requestedAt = yield* select((state: State) => state.requestedAt[url] ?? 0)
  // Fresh, or already on its way.
  if (Date.now() - requestedAt < STALE_AFTER_MS) return
  yield* put({ type: 'cache/requested', url, at: Date.now() })
  try {
    const { data, stale } = yield* race({
      data: call(request, url),
      stale: take('cache/invalidated'),
    })
    if (!stale) yield* put({ type: 'cache/loaded', url, data })
  } catch (error) {
    yield* put({ type: 'cache/failed', url, error: String(error) })
  }
}

function* borrow({ id }: Borrowed) {
  const url = `/api/books/${id}/loans`
  try {
    yield* call(request, url, 'POST')
    yield* put({ type: 'cache/invalidated' })
  } catch (error) {
    yield* put({ type: 'cache/failed', url, error: String(error) })
  }
}

function* rootSaga() {
  yield* takeEvery('cache/wanted', load)
  yield* takeEvery('books/borrowed', borrow)
}

const sagaMiddleware = createSagaMiddleware()
const store = createStore(reducer, applyMiddleware(sagaMiddleware))
sagaMiddleware.run(rootSaga)
const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
const useAppSelector = useSelector.withTypes<State>()

function useCached(url: string) {
  const dispatch = useAppDispatch()
  const version = useAppSelector((state) => state.version)
  useEffect(() => {
    dispatch({ type: 'cache/wanted', url })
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
      <button onClick={() => dispatch({ type: 'books/borrowed', id })}>Borrow</button>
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
