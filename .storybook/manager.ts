import { FORCE_REMOUNT, GLOBALS_UPDATED, UPDATE_GLOBALS } from 'storybook/internal/core-events'
import { addons } from 'storybook/manager-api'
import { themeFor } from './themes'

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

// A new pace would otherwise show only on the next story.
addons.register('catalog/replay', (api) => {
  api.on(UPDATE_GLOBALS, ({ globals }: { globals: Record<string, unknown> }) => {
    const { storyId, viewMode } = api.getUrlState()
    if ('pace' in globals && viewMode === 'story')
      api.once(GLOBALS_UPDATED, () => api.emit(FORCE_REMOUNT, { storyId }))
  })
})
