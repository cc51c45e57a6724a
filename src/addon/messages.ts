import type { Profile } from '../mocks/profiles'
import type { Stage } from '../network/controls'
import type { Outcome } from '../network/request-log'

export const ADDON_ID = 'react-pattern-catalog/network'

/** From the story's frame to the panel, with a `Snapshot`. */
export const SNAPSHOT = `${ADDON_ID}/snapshot`
/** From the panel to the story's frame, with a `Command`. */
export const COMMAND = `${ADDON_ID}/command`

export interface Settings {
  hold: Record<Stage, boolean>
  /** Without one, the story's own delays apply. */
  profile?: Profile
}

export const NO_SETTINGS: Settings = { hold: { request: false, reply: false } }

export interface Row {
  id: number
  method: string
  /** Without the origin, if that is the page's own. */
  url: string
  /** The start of the text that was sent. */
  body: string
  outcome: Outcome
  status?: number
  /** Where the panel is holding it. */
  heldAt?: Stage
  startMs: number
  endMs?: number
}

export interface Snapshot {
  storyId: string
  hasMsw: boolean
  settings: Settings
  rows: Row[]
  nowMs: number
}

export type Failure = 'status' | 'drop'

export type Command =
  | { type: 'report' }
  | { type: 'hold'; stage: Stage; on: boolean }
  | { type: 'profile'; profile?: Profile }
  | { type: 'release'; id: number; failure?: Failure }
  | { type: 'releaseAll' }
