// The React Compiler needs a hook to be the same function on every render, and cannot tell that a
// store's hooks are. They are, since a board remounts when it gets another store. Calling them only
// here lets every view be compiled.
'use no memo'

import { createContext, use } from 'react'
import type { BoardActions, BoardStatus, TaskStore } from '../contract'
import type { Change, Failure, Filter, Row } from '../types'

export const StoreContext = createContext<TaskStore | null>(null)

function useStore(): TaskStore {
  const store = use(StoreContext)
  if (!store) throw new Error('The board’s views must be inside <TaskBoard>.')
  return store
}

export const useActions = (): BoardActions => useStore().useActions()
export const useStatus = (): BoardStatus => useStore().useStatus()
export const useRowKeys = (filter: Filter): string[] => useStore().useRowKeys(filter)
export const useRow = (key: string): Row | undefined => useStore().useRow(key)
export const useOpenCount = (): number => useStore().useOpenCount()
export const usePending = (): Change[] => useStore().usePending()
export const useFailures = (): Failure[] => useStore().useFailures()
