import type { ComponentType, RefObject } from 'react'
import type { ColumnFile } from './sandbox/run-file'
import type { Sandbox } from './sandbox/sandbox'

/** What `import.meta.glob` gives for a folder of columns. */
export type Files = Record<string, ColumnFile>

export interface ControlsProps {
  sandbox: Sandbox
  /** The element around the running file. */
  app: RefObject<HTMLElement | null>
}

export interface Step {
  files: Files
  /** The versions with the bug that `files` fix. */
  broken?: Files
  /** Why an approach has no file. */
  whyAbsent?: (id: string) => string
  /** Columns that the visitor cannot swap. */
  stages?: string[]
  /** How many browser tabs run each file. */
  tabs?: number
  /** The room that the running file needs, so that the page does not jump when it loads. */
  height: string
  /** For a trace that is always short. */
  traceHeight?: string
  /** What the visitor can do to a column's server or storage. */
  Controls?: ComponentType<ControlsProps>
}

export const fileOf = (files: Files | undefined, id: string): ColumnFile | undefined =>
  Object.values(files ?? {}).find(({ path }) => path.endsWith(`/${id}.tsx`))
