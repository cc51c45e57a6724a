import { existsSync, readFileSync } from 'node:fs'

interface IndexEntry {
  id: string
  type: 'docs' | 'story'
  title: string
  tags: string[]
}

/** The built site's pages or stories. */
export function entriesOf(type: IndexEntry['type']): IndexEntry[] {
  const file = 'storybook-static/index.json'
  if (!existsSync(file)) throw new Error('Run "npm run build" first.')
  const { entries } = JSON.parse(readFileSync(file, 'utf8')) as {
    entries: Record<string, IndexEntry>
  }
  return Object.values(entries).filter((entry) => entry.type === type)
}

export const idsOf = (type: IndexEntry['type']): string[] => entriesOf(type).map(({ id }) => id)

/**
 * `npm test` runs every scenario on every store, and all stores share their views. So unless the
 * run is a full one, the stores take turns: each scenario plays on one of them, and each store plays.
 */
export function storiesToPlay(): string[] {
  const stories = entriesOf('story')
  const scenarios = stories.filter(({ tags }) => tags.includes('scenario'))
  const stores = [...new Set(scenarios.map(({ title }) => title))]
  const leftOut = stores.flatMap((store, turn) =>
    scenarios
      .filter(({ title }) => title === store)
      .filter((_, index) => !process.env.FULL && index % stores.length !== turn),
  )
  return stories.filter((story) => !leftOut.includes(story)).map(({ id }) => id)
}
