'use client'

import { useState, type ReactNode } from 'react'
import { LONGEST_TIMER_MS } from '../lib/longest-timer'
import type { TaskApi } from './api'
import type { StoreOptions, TaskStore } from './contract'
import { BoardView } from './views/board-view'
import { StoreContext } from './views/store-hooks'

export interface TaskBoardProps {
  /** The state approach to run on. */
  store: TaskStore
  /** From `createTaskApi`. Read once, like the three numbers: give a new `key` to change them. */
  api: TaskApi
  /** Whose tasks can be shown. The board starts with the first. */
  accounts: readonly string[]
  /** How many tasks one request asks for. */
  pageSize?: number
  /** How long typing must pause before a search is sent. */
  debounceMs?: number
  /** How long a delete can be undone. */
  undoMs?: number
}

/** A task list with search, paging, optimistic edits, undo and live updates, on any store. */
export function TaskBoard({
  store,
  api,
  accounts,
  pageSize = 20,
  debounceMs = 200,
  undoMs = 5000,
}: TaskBoardProps): ReactNode {
  const [options] = useState((): StoreOptions => {
    const [account] = accounts
    if (account === undefined) throw new Error('TaskBoard needs at least one name in `accounts`.')
    if (!Number.isInteger(pageSize) || pageSize < 1) {
      throw new Error(`TaskBoard needs a whole \`pageSize\` of 1 or more, but got ${pageSize}.`)
    }
    const limit = (ms: number): number => Math.min(ms, LONGEST_TIMER_MS)
    return { api, account, pageSize, debounceMs: limit(debounceMs), undoMs: limit(undoMs) }
  })

  return (
    <store.Provider key={store.id} options={options}>
      <StoreContext value={store}>
        <BoardView accounts={accounts} />
      </StoreContext>
    </store.Provider>
  )
}
