import { useMemo, useState } from 'react'
import type { Change, Row, Task } from '../../board'

export type Rows = Map<string, Row>

/** The optimistic update: the cached tasks by key, newest first, with the pending changes on top. */
export function applyPending(tasks: Task[], pending: Change[], account: string): Rows {
  const added = pending
    .filter(({ type, row }) => type === 'add' && row.owner === account)
    .map(({ row }) => row)
    .filter((row) => !tasks.some(({ key }) => key === row.key))
  const rows: Rows = new Map([...added.reverse(), ...tasks].map((row) => [row.key, row]))

  for (const change of pending) {
    const row = rows.get(change.row.key)
    if (!row) continue
    if (change.type === 'delete') rows.delete(row.key)
    else rows.set(row.key, { ...row, ...(change.type === 'edit' && change.patch), saving: true })
  }
  return rows
}

/** Returns the same array until a row joins, leaves or moves, so an edit does not render the list. */
export function useStableKeys(rows: Rows): string[] {
  const keys = useMemo(() => [...rows.keys()], [rows])
  const [stable, setStable] = useState(keys)
  if (keys.length !== stable.length || keys.some((key, i) => key !== stable[i])) setStable(keys)
  return stable
}

export const keysWhere = (rows: Rows, done: boolean): string[] =>
  [...rows.values()].filter((row) => row.done === done).map(({ key }) => key)
