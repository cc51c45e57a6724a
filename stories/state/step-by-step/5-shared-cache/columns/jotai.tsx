import { atom, useAtomValue, useSetAtom, type Atom } from 'jotai'
import { atomWithRefresh, unwrap } from 'jotai/utils'
import { useState, type ReactNode } from 'react'

type Book = { id: number; title: string; copies: number }
type Entry = { data?: unknown; error?: string }

const STALE_AFTER_MS = 10_000

async function request(url: string, method = 'GET'): Promise<unknown> {
  const response = await fetch(url, { method })
  if (!response.ok) throw new Error(`HTTP ${response.status}`)
  return response.json()
}

// Goes up with each invalidation.
const versionAtom = atom(0)
const borrowErrorAtom = atom('')

function atomWithCache(url: string) {
  let requestedAt = 0
  const requestAtom = atomWithRefresh(async (get): Promise<Entry> => {
    get(versionAtom)
    requestedAt = Date.now()
    try {
      return { data: await request(url) }
    } catch (error) {
      requestedAt = 0
      return { error: String(error) }
    }
  })
  requestAtom.onMount = (refresh) => {
    if (Date.now() - requestedAt >= STALE_AFTER_MS) refresh()
  }
  return unwrap(requestAtom, (previous): Entry => previous ?? {})
}

// One atom for each URL, so its readers share one request.
const atoms = new Map<string, Atom<Entry>>()

function cachedAtom(url: string) {
  const entryAtom = atoms.get(url) ?? atomWithCache(url)
  atoms.set(url, entryAtom)
  return entryAtom
}

const borrowAtom = atom(null, async (_get, set, id: number) => {
  set(borrowErrorAtom, '')
  try {
    await request(`/api/books/${id}/loans`, 'POST')
    set(versionAtom, (version) => version + 1)
  } catch (error) {
    set(borrowErrorAtom, String(error))
  }
})

function Total() {
  const books = useAtomValue(cachedAtom('/api/books')).data as Book[] | undefined
  return <p>On the shelf: {books?.reduce((sum, book) => sum + book.copies, 0) ?? '…'}</p>
}

function List({ onOpen }: { onOpen: (id: number) => void }) {
  const { data, error } = useAtomValue(cachedAtom('/api/books'))
  const books = data as Book[] | undefined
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
  const { data, error } = useAtomValue(cachedAtom(`/api/books/${id}`))
  const book = data as Book | undefined
  const borrow = useSetAtom(borrowAtom)
  const borrowError = useAtomValue(borrowErrorAtom)
  return (
    <>
      <p role="status">{book ? `${book.title}: ${book.copies} left` : 'Loading…'}</p>
      <button onClick={() => void borrow(id)}>Borrow</button>
      {(error ?? borrowError) && <p role="alert">A request failed ({error ?? borrowError}).</p>}
    </>
  )
}

export default function App(): ReactNode {
  const [id, setId] = useState(1)
  return (
    <>
      <Total />
      <List onOpen={setId} />
      <Detail key={id} id={id} />
    </>
  )
}
