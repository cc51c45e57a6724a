import { composeStory } from '@storybook/react-vite'
import { createElement, Fragment } from 'react'
import { afterEach } from 'vitest'
import { assertNoLateFaults } from '../stories/support/guards'

// Storybook unmounts a story only when the next one starts. Starting an empty one now means that
// a fault during clean-up fails the story that caused it.
const emptyStory = composeStory({ render: () => createElement(Fragment) }, {}, {})

afterEach(async () => {
  await emptyStory.run()
  assertNoLateFaults()
})
