import type { Row } from 'react-pattern-catalog/board'
import type { Column } from './column'

export type SyncStatus = { state: 'busy' | 'failed' | 'equal' } | { state: 'differs'; how: string }

function firstDifference(shown: Row[], stored: Row[]): string | undefined {
  for (const row of shown) {
    const task = stored.find(({ key }) => key === row.key)
    if (!task) return `“${row.title}” is not in the server’s list.`
    if (task.title !== row.title) return `“${row.title}” is “${task.title}” on the server.`
    if (task.done !== row.done)
      return `The server has “${row.title}” as ${task.done ? 'done' : 'open'}.`
  }
  const missing = stored.find((task) => !shown.some(({ key }) => key === task.key))
  if (missing) return `The server also has “${missing.title}”.`
  const inOrder = shown.every(({ key }, index) => key === stored[index]?.key)
  return inOrder ? undefined : 'The rows are repeated or out of order.'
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
  const how = firstDifference(board.rows, hasMore ? tasks.slice(0, board.rows.length) : tasks)
  return how ? { state: 'differs', how } : { state: 'equal' }
}
