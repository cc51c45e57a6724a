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
  type RowSources,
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
export const requestStateAtom = atom<ReadState>({ status: 'loading', kind: 'refresh' })
/** The id of the latest request for the first page. Each new request increments it. */
export const latestRequestIdAtom = atom(0)
/** The list needs a refetch: a save's outcome is unknown, or it was fetched during a save. */
export const isStaleAtom = atom(false)
export const resultsAtom = atom(noResults('', 0))
const serverUpdatesAtom = atom(NO_SERVER_UPDATES)
export const pendingAtom = atom<Change[]>([])
export const failuresAtom = atom<Failure[]>([])
export const reconnectingAtom = atom(false)

export const rowSourcesAtom = atom((get): RowSources => ({
  account: get(accountAtom),
  results: get(resultsAtom),
  serverUpdates: get(serverUpdatesAtom),
  pending: get(pendingAtom),
}))
export const listAtom = atom((get) => ({
  ...get(rowSourcesAtom),
  search: get(searchAtom),
  read: get(requestStateAtom),
}))
const rowsAtom = atom((get) => deriveRows(get(rowSourcesAtom)))

// A derived atom whose value is unchanged does not notify its dependents.
export const openCountAtom = atom((get) => countOpen(get(rowsAtom)))
const hasMoreAtom = atom((get) => hasMore(get(listAtom)))

export const statusAtom = atom((get): BoardStatus => ({
  account: get(accountAtom),
  search: get(searchAtom),
  read: get(requestStateAtom),
  loaded: get(resultsAtom).loaded,
  hasMore: get(hasMoreAtom),
  reconnecting: get(reconnectingAtom),
}))

// Lists and rows are new objects each time, so these two need an equality function.
export const createKeysAtom = (filter: Filter): Atom<string[]> =>
  selectAtom(rowsAtom, (rows) => filterKeys(rows, filter), sameKeys)

export const createRowAtom = (key: string): Atom<Row | undefined> =>
  selectAtom(rowsAtom, (rows) => rows.get(key), sameRow)

export const dropResolvedFailuresAtom = atom(null, (get, set) => {
  set(failuresAtom, dropResolvedFailures(get(failuresAtom), get(rowSourcesAtom)))
})

export const applySavedAtom = atom(null, (get, set, task: Task) => {
  set(serverUpdatesAtom, applySaved(get(serverUpdatesAtom), task, get(latestRequestIdAtom)))
  set(dropResolvedFailuresAtom)
})

export const applyDeletedAtom = atom(null, (get, set, keyOrId: Task['key'] | Task['id']) => {
  set(serverUpdatesAtom, applyDeleted(get(serverUpdatesAtom), keyOrId, get(latestRequestIdAtom)))
})

export const dismissAtom = atom(null, (_get, set, id: string) => {
  set(failuresAtom, (failures) => failures.filter((failure) => failure.id !== id))
})
