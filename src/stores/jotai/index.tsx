'use client'

import { atom, createStore, Provider as JotaiProvider, useAtomValue, useStore } from 'jotai'
import { useMemo, useState, type ReactNode } from 'react'
import type { BoardActions, StoreProviderProps, TaskStore } from '../../board'
import { dismissAtom, failuresAtom } from './failures'
import { liveUpdatesAtom } from './live-updates'
import { flushOnUnmountAtom, removeAtom, saveAtom, undoAtom } from './mutations'
import {
  changeAccountAtom,
  changeSearchAtom,
  loadMoreAtom,
  queriesMountedAtom,
  refreshAtom,
} from './queries'
import { optionsAtom, pendingAtom, statusAtom } from './state'
import { atomsOf, keysAtoms, openCountAtom } from './tasks'

/** Has no value. Mounting it mounts these three, which runs their `onMount`. */
const boardAtom = atom((get) => {
  get(queriesMountedAtom)
  get(flushOnUnmountAtom)
  get(liveUpdatesAtom)
})

// A store per board. Without one, every board would use Jotai's default store.
function Provider({ options, children }: StoreProviderProps): ReactNode {
  const [store] = useState(() => {
    const store = createStore()
    store.set(optionsAtom, options)
    return store
  })
  useAtomValue(boardAtom, { store })
  return <JotaiProvider store={store}>{children}</JotaiProvider>
}

function useActions(): BoardActions {
  const store = useStore()
  return useMemo(
    () => ({
      selectAccount: (account) => store.set(changeAccountAtom, account),
      search: (text) => store.set(changeSearchAtom, text),
      refresh: () => store.set(refreshAtom),
      loadMore: () => store.set(loadMoreAtom),
      save: (change) => store.set(saveAtom, change),
      remove: (change) => store.set(removeAtom, change),
      undo: (change) => store.set(undoAtom, change),
      dismiss: (id) => store.set(dismissAtom, id),
    }),
    [store],
  )
}

export const jotaiStore: TaskStore = {
  id: 'jotai',
  Provider,
  useActions,
  useStatus: () => useAtomValue(statusAtom),
  useRowKeys: (filter) => useAtomValue(keysAtoms[filter]),
  useRow: (key) => useAtomValue(atomsOf(useStore().get, key).rowAtom),
  useOpenCount: () => useAtomValue(openCountAtom),
  usePending: () => useAtomValue(pendingAtom),
  useFailures: () => useAtomValue(failuresAtom),
}
