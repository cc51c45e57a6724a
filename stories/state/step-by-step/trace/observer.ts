import type { Log } from './trace'

/** What the wrappers around one running file's imports are given. */
export interface Observer {
  log: Log
  /** The name that the file declares this value under, once it has run. */
  nameOf: (value: unknown) => string | undefined
  /** Where `/api` really is. */
  apiUrl: string
  /** Sends a request to its real address, and logs it. */
  send: (request: Request) => Promise<Response>
  /** For timers that would outlive the file. */
  onClose: (cleanup: () => void) => void
}

/** Takes what a file imports from a package, and gives replacements that behave the same, and log. */
export type Wrap<Module> = (real: Module, observer: Observer) => Partial<Module>
