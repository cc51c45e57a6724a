import type { Meta, StoryObj } from '@storybook/react-vite'
import { searchHandler } from './api'
import { Search } from './search'

export default { title: 'Search', component: Search, args: { url: '/search' } } satisfies Meta

export const WithUse: StoryObj = {
  beforeEach: ({ msw }) => msw.use(searchHandler('/search')),
}

export const WithParameters: StoryObj = {
  parameters: { msw: { handlers: [searchHandler('/search', 'Matches for')] } },
}
