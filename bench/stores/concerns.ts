/** What every store has to solve. `concern-code/` says where each store does it. */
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

type ByConcern = Partial<Record<Concern, string[]>>

export interface ConcernListing {
  /**
   * By file, the declarations that deal with each concern. A part of a function is marked in place
   * instead, with a `#region` that has the concern's id.
   */
  declarations: Record<string, ByConcern>
  /** The parts of the library that do some of the work. */
  fromLibrary: ByConcern
}

/** One store's code for one concern. */
export interface ConcernCode {
  files: { path: string; code: string }[]
  /** The parts of the library that do some of the work. */
  supplied: string[]
}
