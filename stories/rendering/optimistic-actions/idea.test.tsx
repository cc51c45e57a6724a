import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a like shows before it is saved, and one that is not saved is rolled back', () =>
  renderStory(<App />, ({ canvas, userEvent }) =>
    withClock(async (clock) => {
      for (const likes of [0, 1, 2])
        await userEvent.click(await canvas.findByRole('button', { name: `Like (${likes})` }))
      expect(canvas.getByRole('button')).toHaveTextContent('Like (3)')
      expect(canvas.getByText('Saved on the server: 0')).toBeVisible()
      await clock.advance(1000)
      await canvas.findByRole('button', { name: 'Like (2)' })
      expect(canvas.getByText('Saved on the server: 2')).toBeVisible()
    }),
  ))
