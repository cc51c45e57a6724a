import { errorMessage } from '#src/lib/error-message'
import type { SearchFunction } from './engine'
import type { IndexFile } from './index-file'

type Download =
  | { status: 'idle' | 'loading' }
  | { status: 'ready'; search: SearchFunction }
  | { status: 'failed'; message: string }

interface State {
  query: string
  download: Download
}

// This is outside React so that Back from a hit, or a change of theme, finds the results unchanged.
let state: State = { query: '', download: { status: 'idle' } }
const listeners = new Set<() => void>()

function setState(changes: Partial<State>): void {
  state = { ...state, ...changes }
  for (const listener of listeners) listener()
}

export const getState = (): State => state

export function subscribe(listener: () => void): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

async function fetchIndex(): Promise<IndexFile> {
  try {
    const response = await fetch('./search-index.json')
    if (!response.ok) throw new Error(`The server answered ${response.status}.`)
    return (await response.json()) as IndexFile
  } catch (cause) {
    throw new Error('The search index could not be downloaded.', { cause })
  }
}

async function downloadSearch(): Promise<SearchFunction> {
  // A browser remembers a failed import, so the script is asked for only once the network answers.
  const index = await fetchIndex()
  const { createSearch } = await import('./engine').catch((cause: unknown) => {
    throw new Error('The search script could not be downloaded. Reload the page.', { cause })
  })
  return createSearch(index)
}

/** Downloads the search, unless that is done or under way. */
export function load(): void {
  if (state.download.status === 'loading' || state.download.status === 'ready') return
  setState({ download: { status: 'loading' } })
  downloadSearch().then(
    (search) => setState({ download: { status: 'ready', search } }),
    (error: unknown) => setState({ download: { status: 'failed', message: errorMessage(error) } }),
  )
}

export function setQuery(query: string): void {
  setState({ query })
  if (state.download.status === 'idle') load()
}
