import { createElement, type ReactNode } from 'react'
import { ToggleButton } from 'storybook/internal/components'
import { addons, types, useStorybookApi, useStorybookState } from 'storybook/manager-api'

/** Storybook's own filter can do this too, but takes a click for each tag, in a menu. */
function ShowTests(): ReactNode {
  const api = useStorybookApi()
  const { defaultExcludedTagFilters: tags, excludedTagFilters } = useStorybookState()
  const pressed = !tags.some((tag) => excludedTagFilters.includes(tag))
  return createElement(
    ToggleButton,
    {
      pressed,
      variant: 'ghost',
      padding: 'small',
      ariaLabel: false,
      tooltip: 'List the behaviour tests and scenarios in the sidebar',
      onClick: () => void (pressed ? api.addTagFilters(tags, true) : api.removeTagFilters(tags)),
    },
    'Show tests',
  )
}

addons.register('catalog/show-tests', () => {
  addons.add('catalog/show-tests', { type: types.TOOL, title: 'Show tests', render: ShowTests })
})
