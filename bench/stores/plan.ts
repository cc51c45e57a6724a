// What the benchmark does to each store, and how much of it.

export const OPERATIONS = ['load', 'toggle', 'filter', 'live', 'burst', 'deleted'] as const
export type Operation = (typeof OPERATIONS)[number]

/** How often a round repeats an operation that is brief. The figure is the mean. */
export const REPEATS: Partial<Record<Operation, number>> = { toggle: 5, live: 20 }
export const ROWS = 1000
/** How many live updates a burst has. */
export const BURST = 500
/** How many `deleted` messages arrive, for tasks that are not on show. */
export const DELETED = 2000
export const MOUNTS = 200
/** How many rows are on the board while its renders are counted. */
export const WORK_ROWS = 100

export interface Size {
  rows: number
  /** Multiplies `BURST` and `DELETED`. */
  updateScale: number
  /** Hidden rows are rendered by React, but not laid out or painted by the browser. */
  rowsVisible: boolean
  /** In order. The first is always the load. */
  operations: readonly Operation[]
}

export const SIZE_NAMES = ['normal', 'moreUpdates', 'moreRows', 'visible'] as const
export type SizeName = (typeof SIZE_NAMES)[number]

const normal: Size = { rows: ROWS, updateScale: 1, rowsVisible: false, operations: OPERATIONS }

export const SIZES: Record<SizeName, Size> = {
  normal,
  moreUpdates: { ...normal, updateScale: 10, operations: ['load', 'burst', 'deleted'] },
  moreRows: { ...normal, rows: ROWS * 10, operations: ['load', 'live', 'burst'] },
  visible: { ...normal, rowsVisible: true },
}
