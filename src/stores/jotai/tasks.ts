import { atom, type Atom, type Getter, type PrimitiveAtom } from 'jotai'
import { selectAtom } from 'jotai/utils'
import type { Change, Row, Task } from '../../board'
import { accountAtom, deletedAtom, listedKeysAtom, pendingAtom } from './state'

interface TaskAtoms {
  /** The newest version that the server has confirmed. */
  savedAtom: PrimitiveAtom<Task | undefined>
  /** This task's part of `pendingAtom`, so that an edit recomputes no other row. */
  changesAtom: PrimitiveAtom<Change[]>
  rowAtom: Atom<Row | undefined>
  /** The id of the latest list request when a save or the socket last reported this task. */
  savedDuring: number
}

function applyChange(row: Row | undefined, change: Change): Row {
  return { ...(row ?? change.row), ...(change.type === 'edit' && change.patch), saving: true }
}

function createTaskAtoms(key: string): TaskAtoms {
  const savedAtom = atom<Task>()
  const changesAtom = atom<Change[]>([])
  const rowAtom = atom((get) =>
    get(keySetAtom).has(key) ? get(changesAtom).reduce(applyChange, get(savedAtom)) : undefined,
  )
  return { savedAtom, changesAtom, rowAtom, savedDuring: -1 }
}

// A read function runs once in each store. `atom(new Map())` would give every board the same map.
export const taskAtomsAtom = atom(() => new Map<string, TaskAtoms>())

/** The atoms of one task, made on first use. Unlike an `atomFamily`, they go with their board. */
export function atomsOf(get: Getter, key: string): TaskAtoms {
  const all = get(taskAtomsAtom)
  const atoms = all.get(key) ?? createTaskAtoms(key)
  all.set(key, atoms)
  return atoms
}

export function isDeleted(get: Getter, { id, key }: Row): boolean {
  return get(deletedAtom).has(key) || get(deletedAtom).has(id ?? key)
}

export const sameKeys = (a: string[], b: string[]): boolean =>
  a.length === b.length && a.every((key, index) => key === b[index])

/** A derived atom that keeps its array, and so notifies nobody, while the keys are the same. */
const atomWithKeys = (read: (get: Getter) => string[]): Atom<string[]> =>
  selectAtom(atom(read), (keys) => keys, sameKeys)

/** The list, with pending adds on top and without pending deletes. */
const keysAtom = atomWithKeys((get) => {
  const keys = new Set(get(listedKeysAtom).toReversed())
  for (const { type, row } of get(pendingAtom)) {
    if (type === 'delete') keys.delete(row.key)
    if (type !== 'add' || row.owner !== get(accountAtom)) continue
    if (!isDeleted(get, get(atomsOf(get, row.key).savedAtom) ?? row)) keys.add(row.key)
  }
  return [...keys].reverse()
})
const keySetAtom = atom((get) => new Set(get(keysAtom)))
const rowAtomsAtom = atom((get) => get(keysAtom).map((key) => atomsOf(get, key).rowAtom))
const rowsAtom = atom((get) => get(rowAtomsAtom).map((rowAtom) => get(rowAtom)))

const filterKeys = (done: boolean): Atom<string[]> =>
  atomWithKeys((get) => get(rowsAtom).flatMap((row) => (row?.done === done ? row.key : [])))

export const keysAtoms = { all: keysAtom, open: filterKeys(false), done: filterKeys(true) }
export const openCountAtom = atom((get) => get(rowsAtom).filter((row) => !row?.done).length)
