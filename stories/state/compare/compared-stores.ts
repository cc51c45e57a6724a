import type { TaskStore } from 'react-pattern-catalog/board'
import { STORES_BY_NAME } from '#bench/stores/list'
import { textbookStore } from '#bench/stores/textbook/store'

export interface ComparedStore {
  id: string
  name: string
  store: TaskStore
}

// The textbook board is the one that fails, so it comes first, where a small screen shows it too.
export const COMPARED_STORES: ComparedStore[] = Object.entries({
  Textbook: textbookStore,
  ...STORES_BY_NAME,
}).map(([name, store]) => ({ id: store.id, name, store }))

export const MIN_STORES = 2
export const MAX_STORES = 4
export const DEFAULT_STORES = 'textbook redux-thunk redux-saga zustand'

/** Reads ids with spaces between them. They come from the URL, so they may be anything. */
export function parseStores(text: unknown): { comparedStores: ComparedStore[]; problem?: string } {
  const ids = [...new Set(String(text).split(' ').filter(Boolean))]
  const unknown = ids.find((id) => !COMPARED_STORES.some((compared) => compared.id === id))
  const instead = (cause: string): ReturnType<typeof parseStores> => ({
    ...parseStores(DEFAULT_STORES),
    problem: `${cause} These are the default stores.`,
  })

  if (unknown) return instead(`There is no store “${unknown}”.`)
  if (ids.length < MIN_STORES || ids.length > MAX_STORES) {
    return instead(`A comparison takes two to four stores, and the link names ${ids.length}.`)
  }
  return { comparedStores: COMPARED_STORES.filter(({ id }) => ids.includes(id)) }
}
