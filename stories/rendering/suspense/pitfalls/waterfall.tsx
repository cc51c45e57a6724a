import { use, type ReactNode } from 'react'
import { Text } from '#stories/support/demo/layout'
import { pathOf, useMusic } from '../music'

const PATHS = ['bio', 'albums', 'reviews'].map((part) => pathOf('Low Tide', part))

export function OneByOne(): ReactNode {
  const { cache } = useMusic()
  // Each `use` stops the render, so the next line is not reached until its data has come.
  const parts = PATHS.map((path) => use(cache.get(path)))
  return parts.map((lines) => <Text key={lines[0]}>{lines.join(', ')}</Text>)
}

export function AllAtOnce(): ReactNode {
  const { cache } = useMusic()
  for (const path of PATHS) cache.preload(path)
  return <OneByOne />
}
