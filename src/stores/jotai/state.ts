import { atom, type Atom } from 'jotai'
import { atomWithDefault, atomWithLazy, selectAtom } from 'jotai/utils'
import type {
  BoardStatus,
  Change,
  Failure,
  Filter,
  ReadState,
  Row,
  StoreOptions,
  Task,
} from '../../board'
import { dropResolvedFailures } from '../shared/failures'
import { hasMore } from '../shared/list-query'
import {
  countOpen,
  deriveRows,
  filterKeys,
  applyDeleted,
  applySaved,
  NO_SERVER_UPDATES,
  noResults,
  type Layers,
} from '../shared/rows'

const sameKeys = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((key, index) => key === b[index])

const ROW_FIELDS = ['id', 'owner', 'title', 'done', 'saving'] as const
const sameRow = (a?: Row, b?: Row): boolean =>
  ROW_FIELDS.every((field) => a?.[field] === b?.[field])

export const optionsAtom = atomWithLazy((): StoreOptions => {
  throw new Error('The hooks of jotaiStore must be used inside its Provider.')
})

export const accountAtom = atomWithDefault((get) => get(optionsAtom).account)
export const searchAtom = atom('')
export const readAtom = atom<ReadState>({ status: 'loading', kind: 'refresh' })
/** Counts reads from the top of the list, so that it is the number of the latest. */
export const readCountAtom = atom(0)
/** The list may be wrong: a save's fate is unknown, or it was read while a save was under way. */
export const unsureAtom = atom(false)
export const resultsAtom = atom(noResults('', 0))
const newsAtom = atom(NO_SERVER_UPDATES)
export const pendingAtom = atom<Change[]>([])
export const failuresAtom = atom<Failure[]>([])
export const reconnectingAtom = atom(false)

export const layersAtom = atom((get): Layers => ({
  account: get(accountAtom),
  results: get(resultsAtom),
  news: get(newsAtom),
  pending: get(pendingAtom),
}))
export const listAtom = atom((get) => ({
  ...get(layersAtom),
  search: get(searchAtom),
  read: get(readAtom),
}))
const rowsAtom = atom((get) => deriveRows(get(layersAtom)))

// A derived atom that gives the same value again stops the update there.
export const openCountAtom = atom((get) => countOpen(get(rowsAtom)))
const hasMoreAtom = atom((get) => hasMore(get(listAtom)))

export const statusAtom = atom((get): BoardStatus => ({
  account: get(accountAtom),
  search: get(searchAtom),
  read: get(readAtom),
  loaded: get(resultsAtom).loaded,
  hasMore: get(hasMoreAtom),
  reconnecting: get(reconnectingAtom),
}))

// Lists and rows are built afresh each time, so these two say what counts as the same.
export const createKeysAtom = (filter: Filter): Atom<string[]> =>
  selectAtom(rowsAtom, (rows) => filterKeys(rows, filter), sameKeys)

export const createRowAtom = (key: string): Atom<Row | undefined> =>
  selectAtom(rowsAtom, (rows) => rows.get(key), sameRow)

export const dropResolvedFailuresAtom = atom(null, (get, set) => {
  set(failuresAtom, dropResolvedFailures(get(failuresAtom), get(layersAtom)))
})

export const applySavedAtom = atom(null, (get, set, task: Task) => {
  set(newsAtom, applySaved(get(newsAtom), task, get(readCountAtom)))
  set(dropResolvedFailuresAtom)
})

export const applyDeletedAtom = atom(null, (get, set, keyOrId: Task['key'] | Task['id']) => {
  set(newsAtom, applyDeleted(get(newsAtom), keyOrId, get(readCountAtom)))
})

export const dismissAtom = atom(null, (_get, set, id: string) => {
  set(failuresAtom, (failures) => failures.filter((failure) => failure.id !== id))
})
