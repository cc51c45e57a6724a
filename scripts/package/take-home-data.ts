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

/** What a page says about taking this file home. */
export async function takeHomeData(file: string): Promise<TakeHomeData> {
  const entry = appEntries().find((each) => each.file === relativePath(file))
  if (!entry) throw new Error(`${relativePath(file)} is not an entry of the package.`)
  const { files, packages } = needsOf(file)
  const peers = packages.filter((name) => name in manifest.peerDependencies)
  return {
    name: itemName(entry),
    specifier: `${manifest.name}/${entry.subpath}`,
    files,
    peers: peers.map(withRange),
    // A store's size is on the scorecard.
    bytes: entry.subpath.startsWith('stores/') ? undefined : await gzippedBytes([file], peers),
  }
}
