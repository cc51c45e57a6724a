import { use, type ReactNode } from 'react'
import type { Network } from 'react-pattern-catalog/mocks'
import { Text } from '#stories/support/demo/layout'
import { loadLines, pathOf, useMusic } from '../music'

const PATH = pathOf('Low Tide', 'bio')
export const MAX_REQUESTS = 5

/** Stops loading after MAX_REQUESTS. Otherwise the loop would run until the page closed. */
export function createLimitedLoader({ url }: Pick<Network, 'url'>): () => Promise<string[]> {
  let count = 0
  return () => (count++ < MAX_REQUESTS ? loadLines(url + PATH) : new Promise(() => undefined))
}

export function BrokenBio({ loadBio }: { loadBio: () => Promise<string[]> }): ReactNode {
  return <Text>{use(loadBio())}</Text>
}

export function FixedBio(): ReactNode {
  return <Text>{use(useMusic().cache.get(PATH))}</Text>
}
