/** What every store has to solve. Each id is the name of a `#region` in each store's source. */
export const CONCERNS = {
  latest: 'Latest search wins',
  debounce: 'Debounce',
  queue: 'Save queue',
  rollback: 'Rollback',
  undo: 'Undo',
  socket: 'Socket',
  'clean-up': 'Clean-up',
}

/** One store's answer to one concern. */
export interface ConcernCode {
  files: { path: string; code: string }[]
  /** The parts of the library that do some of the work. */
  supplied: string[]
}
