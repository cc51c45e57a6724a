import { use, type ReactNode } from 'react'
import { Text } from '#stories/support/demo/layout'
import { pathOf, useMusic } from '../music'

const PATHS = ['bio', 'albums', 'reviews'].map((part) => pathOf('Low Tide', part))

export function BrokenArtist(): ReactNode {
  const { cache } = useMusic()
  // Each `use` suspends, so the next request does not start until this one has finished.
  const parts = PATHS.map((path) => use(cache.get(path)))
  return parts.map((lines) => <Text key={lines[0]}>{lines.join(', ')}</Text>)
}

export function FixedArtist(): ReactNode {
  const { cache } = useMusic()
  for (const path of PATHS) cache.preload(path)
  const parts = PATHS.map((path) => use(cache.get(path)))
  return parts.map((lines) => <Text key={lines[0]}>{lines.join(', ')}</Text>)
}
