import { use, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { Text } from '#stories/support/demo/layout'
import { loadLines, pathOf, useMusic } from '../music'

const PATH = pathOf('Low Tide', 'bio')
export const BRAKE = 5

/** Loads the biography, but only so often: the fault would go on for as long as the page is open. */
export function braked({ url }: Pick<Network, 'url'>): () => Promise<string[]> {
  let count = 0
  return () => (count++ < BRAKE ? loadLines(url + PATH) : new Promise(() => undefined))
}

export function Uncached({ loadBio }: { loadBio: () => Promise<string[]> }): ReactNode {
  return <Text>{use(loadBio())}</Text>
}

export function Cached(): ReactNode {
  return <Text>{use(useMusic().cache.get(PATH))}</Text>
}
