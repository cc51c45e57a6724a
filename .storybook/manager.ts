import { createElement } from 'react'
import { Button } from 'storybook/internal/components'
import {
  FORCE_REMOUNT,
  GLOBALS_UPDATED,
  NAVIGATE_URL,
  UPDATE_GLOBALS,
} from 'storybook/internal/core-events'
import { addons, types } from 'storybook/manager-api'
import { fixHashUrls } from './hash-urls'
import { SEARCH_PATH } from './search-link'
import { themeFor } from './themes'
import './show-tests'
// `addons` in main.ts finds an addon's manager only once it has been compiled.
import '../src/addon/manager'

fixHashUrls()

addons.setConfig({
  theme: themeFor('light'),
  layoutCustomisations: {
    // The comparison has its own controls, and needs the room.
    showPanel: ({ storyId }, shown) => shown && storyId !== 'state-compare--side-by-side',
  },
})

addons.register('catalog/follow-theme', (api) => {
  api.on(GLOBALS_UPDATED, ({ userGlobals }: { userGlobals: Record<string, unknown> }) => {
    api.setOptions({ theme: themeFor(userGlobals.theme) })
  })
})

// A story has no link to the search, and a page's link scrolls out of view.
addons.register('catalog/search', (api) => {
  const onClick = (): void => api.emit(NAVIGATE_URL, `?path=${SEARCH_PATH}`)
  addons.add('catalog/search/tool', {
    type: types.TOOL,
    title: 'Search',
    match: ({ viewMode }) => viewMode === 'story' || viewMode === 'docs',
    render: () =>
      createElement(
        Button,
        { variant: 'ghost', padding: 'small', ariaLabel: false, onClick },
        'Search',
      ),
  })
})

// A new pace would otherwise show only on the next story.
addons.register('catalog/replay', (api) => {
  api.on(UPDATE_GLOBALS, ({ globals }: { globals: Record<string, unknown> }) => {
    const { storyId, viewMode } = api.getUrlState()
    if ('pace' in globals && viewMode === 'story')
      api.once(GLOBALS_UPDATED, () => api.emit(FORCE_REMOUNT, { storyId }))
  })
})
