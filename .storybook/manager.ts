import { GLOBALS_UPDATED } from 'storybook/internal/core-events'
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
