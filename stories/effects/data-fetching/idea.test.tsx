import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a slow response shows only if its city is still the chosen one', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const weather = await canvas.findByText('Sun in Lisbon')
    const choose = (city) => userEvent.selectOptions(canvas.getByRole('combobox'), city)
    await withClock(async (clock) => {
      await choose('Bergen')
      await choose('Lisbon')
      await clock.advance(2000)
      expect(weather).toHaveTextContent('Sun in Lisbon')

      await choose('Bergen')
      await clock.advance(2000)
      expect(weather).toHaveTextContent('Sun in Bergen')
    })
  }))
