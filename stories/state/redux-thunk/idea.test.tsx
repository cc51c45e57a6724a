import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the first of two thunks ends the saving state, as nothing cancels it', () =>
  renderStory(<App />, ({ canvas, userEvent }) =>
    withClock(async (clock) => {
      const save = () => userEvent.click(canvas.getByRole('button'))
      await save()
      await clock.advance(400)
      expect(canvas.getByText('Saving…')).toBeVisible()
      await save()
      await clock.advance(400)
      expect(canvas.getByText('Saved')).toBeVisible()
      await clock.advance(400)
      expect(canvas.getByText('Saved')).toBeVisible()
    }),
  ))
