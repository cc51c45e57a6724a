import { composeStory } from '@storybook/react-vite'
import { createElement, Fragment } from 'react'
import { afterEach } from 'vitest'
import { page, server } from 'vitest/browser'
import { assertNoUnmountErrors } from '#stories/support/guards/guards'

// Storybook unmounts a story only when the next one starts. Starting an empty one now means that
// an error during clean-up fails the story that caused it.
const emptyStory = composeStory(
  { render: () => createElement(Fragment), parameters: { a11y: { disable: true } } },
  {},
  {},
)

// Storybook pauses animations for its `afterEach` hooks, and does not resume them if one throws.
function resumeAnimations(): void {
  for (const style of document.head.querySelectorAll('style')) {
    if (style.textContent.includes('animation-play-state: paused !important')) style.remove()
  }
}

afterEach(async ({ task }) => {
  // Vitest's own screenshot would come after this hook, and show the empty story.
  if (task.result?.state === 'fail') {
    const name = task.fullName.replace(/\W+/g, '-').slice(-150)
    await page.screenshot({ path: `${server.config.root}/test-results/${name}.png` })
  }
  resumeAnimations()
  await emptyStory.run()
  assertNoUnmountErrors()
})
