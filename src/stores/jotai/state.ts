import { atom } from 'jotai'
import { atomWithDefault, atomWithLazy } from 'jotai/utils'
import type { BoardStatus, Change, ReadState, StoreOptions } from '../../board'

export const optionsAtom = atomWithLazy((): StoreOptions => {
  throw new Error('The hooks of jotaiStore must be used inside its Provider.')
})

export const accountAtom = atomWithDefault((get) => get(optionsAtom).account)
export const searchAtom = atom('')
export const readAtom = atom<ReadState>({ status: 'loading', kind: 'refresh' })
export const socketStatusAtom = atom<'connecting' | 'open' | 'closed'>('connecting')
export const pendingAtom = atom<Change[]>([])

/** The search that the rows belong to, and how far it has been loaded. */
export const listAtom = atom<{ q: string; cursor?: number; loaded?: boolean }>({ q: '' })
/** The confirmed tasks in the list, newest first. */
export const listedKeysAtom = atom<string[]>([])
/** Deleted tasks. The socket gives an id. Our own deletes use the key, as json-server reuses ids. */
export const deletedAtom = atom<ReadonlySet<number | string>>(new Set<never>())

/** Counts list requests, to tell whether an update arrived before or during one. */
export const requestIdAtom = atom(0)
/** No update has been missed since this request. */
export const inSyncSinceAtom = atom(0)
/** An update may have been missed, so the list needs a refetch. */
export const isStaleAtom = atom(false)

export const statusAtom = atom((get): BoardStatus => {
  const { q, cursor, loaded = false } = get(listAtom)
  return {
    account: get(accountAtom),
    search: get(searchAtom),
    read: get(readAtom),
    loaded,
    hasMore: cursor !== undefined && q === get(searchAtom).trim(),
    reconnecting: get(socketStatusAtom) === 'closed',
  }
})
