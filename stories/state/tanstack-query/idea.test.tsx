import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a like shows at once, and reaches the cache when its save ends', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const button = await canvas.findByRole('button', { name: '41 likes' })
    await withClock(async (clock) => {
      await userEvent.click(button)
      await canvas.findByRole('button', { name: '42 likes' })
      await userEvent.click(button)
      await canvas.findByRole('button', { name: '43 likes' })
      expect(canvas.getByText('In the cache: 41')).toBeVisible()

      await clock.advance(600)
      await canvas.findByText('In the cache: 42')
      expect(button).toHaveTextContent('43 likes')
      await clock.advance(600)
      expect(await canvas.findByText('In the cache: 43')).toBeVisible()
    })
  }))
