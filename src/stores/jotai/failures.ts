import { atom } from 'jotai'
import type { Failure } from '../../board'
import { atomsOf } from './tasks'

export const allFailuresAtom = atom<Failure[]>([])

/** Leaves out each failed add whose task has since appeared: only its response was lost. */
export const failuresAtom = atom((get) =>
  get(allFailuresAtom).filter(
    ({ change }) => change?.type !== 'add' || !get(atomsOf(get, change.row.key).savedAtom),
  ),
)

export const dismissAtom = atom(null, (get, set, id: string) => {
  const others = get(failuresAtom).filter((failure) => failure.id !== id)
  set(allFailuresAtom, others)
})

export const reportAtom = atom(null, (_get, set, failure: Failure) => {
  set(dismissAtom, failure.id)
  set(allFailuresAtom, (failures) => [...failures, failure])
})
