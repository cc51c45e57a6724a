/** What importing `index.ts?files` gives. */
export interface TakeHomeData {
  /** Its name in the registry. */
  name: string
  /** What to import from the package. */
  specifier: string
  files: string[]
  /** What a user of the package must install as well. */
  peers: string[]
  bytes?: number
}
