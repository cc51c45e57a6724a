import type { Row } from './messages'

/** Where a row's bar lies, in fractions of the timeline. */
export interface Bar {
  start: number
  length: number
}

/** Leaves out the time when no request was open, or a visitor's pauses would fill the timeline. */
export function layOutBars(rows: Pick<Row, 'startMs' | 'endMs'>[], nowMs: number): Bar[] {
  let idleMs = 0
  let busyUntilMs = 0
  const spans = rows.map(({ startMs, endMs = nowMs }) => {
    idleMs += Math.max(0, startMs - busyUntilMs)
    busyUntilMs = Math.max(busyUntilMs, endMs)
    return { start: startMs - idleMs, length: endMs - startMs }
  })
  const totalMs = busyUntilMs - idleMs || 1
  return spans.map(({ start, length }) => ({ start: start / totalMs, length: length / totalMs }))
}
