export interface Task {
  id: number
  /** Made by the client. It is the row's identity, also before the server has given an `id`. */
  key: string
  owner: string
  title: string
  done: boolean
  /** Incremented by the server on each change. */
  version: number
}

export type Patch = Partial<Pick<Task, 'title' | 'done'>>

/** A task as the user sees it: what the server confirmed, plus their unconfirmed changes. */
export interface Row extends Pick<Task, 'key' | 'owner' | 'title' | 'done'> {
  id?: number
  saving?: boolean
}

/** Something that the user did to `row`, which is the row as they saw it then. */
export type Change = { id: string; row: Row } & (
  { type: 'add' } | { type: 'edit'; patch: Patch } | { type: 'delete'; undoable: boolean }
)

export interface Failure {
  id: string
  message: string
  /** The change that failed. A broken live update has none. */
  change?: Change
  /** `unknown`: the server may still have saved it. `not-found`: the task no longer exists. */
  outcome?: 'rejected' | 'unknown' | 'not-found'
}

export type ReadKind = 'search' | 'refresh' | 'more'

export type ReadState =
  | { status: 'idle' }
  | { status: 'loading'; kind: ReadKind }
  | { status: 'error'; kind: ReadKind; message: string }

export type Filter = 'all' | 'open' | 'done'
