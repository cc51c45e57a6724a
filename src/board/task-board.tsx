'use client'

import { useMemo, useState, type ReactNode } from 'react'
import { LONGEST_TIMER_MS } from '../lib/longest-timer'
import { withDefaults } from '../lib/with-defaults'
import type { TaskApi } from './api'
import type { StoreOptions, TaskStore } from './contract'
import { BoardView } from './views/board-view'
import { DEFAULT_LABELS, LabelsContext, type BoardLabels } from './views/labels'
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
  /** Replaces any of its texts. A new object re-renders every row, so define it outside the component. */
  labels?: Partial<BoardLabels>
}

/** A task list with search, paging, optimistic edits, undo and live updates, on any store. */
export function TaskBoard({
  store,
  api,
  accounts,
  pageSize = 20,
  debounceMs = 200,
  undoMs = 5000,
  labels,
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
  const allLabels = useMemo(() => withDefaults(DEFAULT_LABELS, labels), [labels])

  return (
    <store.Provider key={store.id} options={options}>
      <StoreContext value={store}>
        <LabelsContext value={allLabels}>
          <BoardView accounts={accounts} />
        </LabelsContext>
      </StoreContext>
    </store.Provider>
  )
}
