/** What every store has to solve. `concern-code.ts` says where each store does it. */
export const CONCERNS = {
  latest: 'Latest search wins',
  debounce: 'Debounce',
  queue: 'Save queue',
  rollback: 'Rollback',
  undo: 'Undo',
  socket: 'Socket',
  'clean-up': 'Cleanup',
}

export type Concern = keyof typeof CONCERNS

/** One store's code for one concern. */
export interface ConcernCode {
  files: { path: string; code: string }[]
  /** The parts of the library that do some of the work. */
  supplied: string[]
}
