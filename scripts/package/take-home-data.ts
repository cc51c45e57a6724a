import manifest from '../../package.json' with { type: 'json' }
import { gzippedBytes } from './bundle-size.ts'
import { appEntries } from './entries.ts'
import { itemName, needsOf, withRange } from './registry.ts'
import { relativePath } from '../source/trace-imports.ts'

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

const peersOf = (packages: string[]): string[] =>
  packages.filter((name) => name in manifest.peerDependencies)

/** All but the size, which takes a build to measure. */
export function takeHomeDetails(file: string): TakeHomeData {
  const entry = appEntries().find((each) => each.file === relativePath(file))
  if (!entry) throw new Error(`${relativePath(file)} is not an entry of the package.`)
  const { files, packages } = needsOf(file)
  return {
    name: itemName(entry),
    specifier: `${manifest.name}/${entry.subpath}`,
    files,
    peers: peersOf(packages).map(withRange),
  }
}

/** What a page says about taking this file home. */
export async function takeHomeData(file: string): Promise<TakeHomeData> {
  const details = takeHomeDetails(file)
  // A store's size is on the scorecard.
  if (details.specifier.includes('/stores/')) return details
  return { ...details, bytes: await gzippedBytes([file], peersOf(needsOf(file).packages)) }
}
