import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the fallback shows until the promise resolves', () =>
  renderStory(<App />, async ({ canvas }) => {
    const album = await canvas.findByText('Latest album: Slack Water')
    await withClock(async (clock) => {
      // Not userEvent, whose `act` warns about a component that suspends.
      canvas.getByRole('button').click()
      await clock.advance(999)
      expect(canvas.getByText('Loading…')).toBeVisible()
      expect(album).not.toBeVisible()
      await clock.advance(1)
    })
    await expect.poll(() => album.checkVisibility()).toBe(true)
    expect(canvas.queryByText('Loading…')).toBeNull()
  }))
