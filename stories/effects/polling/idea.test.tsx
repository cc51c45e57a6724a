import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the delay counts from each response, and pausing ends the loop', () =>
  withClock((clock) =>
    renderStory(<App />, async ({ canvas, userEvent }) => {
      const button = canvas.getByRole('button')
      const orders = () => parseInt(button.textContent)
      await clock.advance(300)
      const first = orders()
      await clock.advance(1299)
      expect(orders()).toBe(first)
      await clock.advance(1)
      expect(orders()).toBe(first + 1)

      await userEvent.click(button)
      await clock.advance(10_000)
      expect(orders()).toBe(first + 1)
    }),
  ))
