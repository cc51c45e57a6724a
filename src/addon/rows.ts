import type { Row } from './messages'

const MAX_ROWS = 200
const MAX_BODY_LENGTH = 2000

export interface Rows {
  /** Oldest first. */
  list: () => Row[]
  add: (method: string, url: string, startMs?: number) => number
  update: (id: number, change: Partial<Row>) => void
}

// Never reused, so that a late click cannot release the next story's request.
let lastId = 0

export function createRows(onChange: () => void): Rows {
  const rows = new Map<number, Row>()
  return {
    list: () => [...rows.values()],
    add(method, url, startMs = performance.now()) {
      const id = ++lastId
      const shown = url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url
      rows.set(id, { id, method, url: shown, body: '', outcome: 'pending', startMs })
      const spare = rows.size > MAX_ROWS && [...rows.values()].find((row) => row.endMs)
      if (spare) rows.delete(spare.id)
      onChange()
      return id
    },
    update(id, change) {
      const old = rows.get(id)
      if (!old) return
      const row = { ...old, ...change }
      if (row.body.length > MAX_BODY_LENGTH) row.body = `${row.body.slice(0, MAX_BODY_LENGTH)}…`
      if (row.outcome !== 'pending') row.endMs ??= performance.now()
      rows.set(id, row)
      onChange()
    },
  }
}
