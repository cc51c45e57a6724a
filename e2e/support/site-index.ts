import { existsSync, readFileSync } from 'node:fs'

interface IndexEntry {
  id: string
  type: 'docs' | 'story'
}

/** The ids of the built site's pages or stories. */
export function idsOf(type: IndexEntry['type']): string[] {
  const file = 'storybook-static/index.json'
  if (!existsSync(file)) throw new Error('Run "npm run build" first.')
  const { entries } = JSON.parse(readFileSync(file, 'utf8')) as {
    entries: Record<string, IndexEntry>
  }
  return Object.values(entries)
    .filter((entry) => entry.type === type)
    .map(({ id }) => id)
}
