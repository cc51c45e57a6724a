import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('repeating a key places one order, and a new key places another', () =>
  renderStory(<App />, ({ canvas, userEvent }) =>
    withClock(async (clock) => {
      for (const count of [1, 2]) {
        await userEvent.tripleClick(canvas.getByRole('button', { name: 'Place order' }))
        await clock.advance(300)
        expect(canvas.getByRole('status')).toHaveTextContent(`Orders on the server: ${count}`)
        await userEvent.click(canvas.getByRole('button', { name: 'New cart' }))
      }
    }),
  ))
