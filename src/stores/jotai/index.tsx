'use client'

import { useAtomValue, useStore } from 'jotai'
import { useMemo } from 'react'
import type { BoardActions, TaskStore } from '../../board'
import { dismissAtom, failuresAtom } from './failures'
import { removeAtom, saveAtom, undoAtom } from './mutations'
import { Provider } from './provider'
import { changeAccountAtom, changeSearchAtom, loadMoreAtom, refreshAtom } from './queries'
import { pendingAtom, statusAtom } from './state'
import { atomsOf, keysAtoms, openCountAtom } from './tasks'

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
