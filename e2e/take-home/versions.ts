import { inject } from 'vitest'
import manifest from '#package.json'
import { withRange } from '#scripts/package/registry'

export type Versions = 'oldest' | 'react-19.2' | 'latest'

declare module 'vitest' {
  interface ProvidedContext {
    versions: Versions
  }
}

const PEERS: Record<string, string> = manifest.peerDependencies

/** The packages whose version goes with a peer's. */
const FOLLOWS: Record<string, string> = {
  '@types/react': 'react',
  '@types/react-dom': 'react-dom',
  '@storybook/react-vite': 'storybook',
}

/** A package with the version to install. The oldest is where its range as a peer begins. */
export function withVersion(name: string): string {
  const versions = inject('versions')
  const peer = FOLLOWS[name] ?? name
  const oldest = PEERS[peer]?.replace(/^\D+/, '')
  if (versions === 'oldest' && oldest) return `${name}@${oldest}`
  if (versions === 'react-19.2' && /^react(-dom)?$/.test(peer)) return `${name}@19.2.0`
  return withRange(name)
}
