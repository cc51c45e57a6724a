import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the thunk dispatches one action before it waits, and one after', () =>
  renderStory(<App />, ({ canvas, userEvent }) =>
    withClock(async (clock) => {
      await userEvent.click(canvas.getByRole('button', { name: 'Find the fare' }))
      expect(canvas.getByRole('button')).toHaveTextContent('Loading…')
      await clock.advance(1000)
      expect(canvas.getByRole('button')).toHaveTextContent('It is £33')
    }),
  ))
