/** @jsxRuntime classic */
// The manager runs on Storybook's own React 18, which it shares as `react` but not as a JSX runtime.
import React from 'react'
import { addons, types } from 'storybook/manager-api'
import { ADDON_ID } from './messages'
import { Panel } from './panel'

addons.register(ADDON_ID, () => {
  addons.add(`${ADDON_ID}/panel`, {
    type: types.PANEL,
    title: 'Network',
    paramKey: 'networkPanel',
    render: ({ active }): React.ReactNode => (active ? <Panel /> : null),
  })
})
