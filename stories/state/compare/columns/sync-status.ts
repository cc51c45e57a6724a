import type { Row } from 'react-pattern-catalog/board'
import type { Column } from './column'

export interface Difference {
  how: string
  /** The row that is wrong, if the board shows it. */
  key?: string
}

export type SyncStatus =
  { state: 'busy' | 'failed' | 'equal' } | ({ state: 'differs' } & Difference)

function firstDifference(shown: Row[], stored: Row[]): Difference | undefined {
  for (const { key, title, done } of shown) {
    const task = stored.find((each) => each.key === key)
    if (!task) return { key, how: `“${title}” is not in the server’s list.` }
    if (task.title !== title) return { key, how: `“${title}” is “${task.title}” on the server.` }
    if (task.done !== done)
      return { key, how: `The server has “${title}” as ${task.done ? 'done' : 'open'}.` }
  }
  const missing = stored.find((task) => !shown.some(({ key }) => key === task.key))
  if (missing) return { how: `The server also has “${missing.title}”.` }
  const inOrder = shown.every(({ key }, index) => key === stored[index]?.key)
  return inOrder ? undefined : { how: 'The rows are repeated or out of order.' }
}

/** Whether a board matches its server. One that is still loading or saving may differ. */
export function syncStatusOf({ snapshot, network }: Column): SyncStatus {
  const board = snapshot()
  if (!board || network.log.entries().some(({ outcome }) => outcome === 'pending'))
    return { state: 'busy' }

  const { account, search, read, hasMore, reconnecting } = board.status
  if (read.status === 'loading' || reconnecting || board.pending.length > 0)
    return { state: 'busy' }
  if (read.status === 'error') return { state: 'failed' }

  const tasks = network.backend.tasks(account, search.trim())
  const difference = firstDifference(
    board.rows,
    hasMore ? tasks.slice(0, board.rows.length) : tasks,
  )
  return difference ? { state: 'differs', ...difference } : { state: 'equal' }
}
