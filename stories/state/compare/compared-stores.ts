import type { TaskStore } from 'react-pattern-catalog/board'
import { STORES_BY_NAME } from '#bench/stores/list'
import { textbookStore } from '#bench/stores/textbook/store'

export interface Entrant {
  id: string
  name: string
  store: TaskStore
}

export const ENTRANTS: Entrant[] = Object.entries({
  ...STORES_BY_NAME,
  Textbook: textbookStore,
}).map(([name, store]) => ({ id: store.id, name, store }))

export const FEWEST = 2
export const MOST = 4
export const DEFAULT_STORES = 'redux-thunk redux-saga zustand textbook'

/** Reads ids with spaces between them. They come from the URL, so they may be anything. */
export function parseStores(text: unknown): { entrants: Entrant[]; problem?: string } {
  const ids = [...new Set(String(text).split(' ').filter(Boolean))]
  const unknown = ids.find((id) => !ENTRANTS.some((entrant) => entrant.id === id))
  const instead = (cause: string): ReturnType<typeof parseStores> => ({
    ...parseStores(DEFAULT_STORES),
    problem: `${cause} These are the default stores.`,
  })

  if (unknown) return instead(`There is no store “${unknown}”.`)
  if (ids.length < FEWEST || ids.length > MOST) {
    return instead(`A comparison takes two to four stores, and the link names ${ids.length}.`)
  }
  return { entrants: ENTRANTS.filter(({ id }) => ids.includes(id)) }
}
