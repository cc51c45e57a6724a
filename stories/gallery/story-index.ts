import type { IndexEntry, StoryIndex } from 'storybook/internal/types'
import type { GalleryComponent } from './components'

const NOT_STATES = ['behaviour', 'scenario', 'pitfall']

let loading: Promise<IndexEntry[]> | undefined

async function fetchStories(): Promise<IndexEntry[]> {
  const response = await fetch('./index.json')
  if (!response.ok) throw new Error(`The list of stories did not load (HTTP ${response.status}).`)
  const { entries } = (await response.json()) as StoryIndex
  return Object.values(entries).filter(
    ({ type, tags = [] }) => type === 'story' && !tags.some((tag) => NOT_STATES.includes(tag)),
  )
}

/** The stories that are no test or pitfall, from Storybook's index. It loads none of their code. */
export const loadStories = (): Promise<IndexEntry[]> => (loading ??= fetchStories())

/** Makes the next `loadStories` fetch again, after a failure. */
export function forgetStories(): void {
  loading = undefined
}

export function statesOf(
  { page, omit = [] }: GalleryComponent,
  stories: IndexEntry[],
): IndexEntry[] {
  return stories.filter(({ id }) => {
    const [storyPage, story = ''] = id.split('--')
    return storyPage === page && !omit.includes(story)
  })
}
