import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the function renders the loading state, then the data', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await canvas.findByText('Next train: 09:04 to Haarlem')
    await withClock(async (clock) => {
      await userEvent.click(canvas.getByRole('button', { name: 'Reload' }))
      expect(canvas.getByRole('paragraph')).toHaveTextContent('Next train: loading…')
      await clock.advance(800)
      expect(canvas.getByRole('paragraph')).toHaveTextContent('Next train: 09:04 to Haarlem')
    })
  }))
