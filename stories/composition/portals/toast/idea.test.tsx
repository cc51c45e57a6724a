import { screen } from 'storybook/test'
import { expect, test } from 'vitest'
import { withClock } from 'react-pattern-catalog/mocks'
import { renderStory } from '#stories/support/testing/render-story'
import { button } from '../queries'
import App from './idea'

test('each message shows for three seconds, and does not take focus', () =>
  renderStory(<App />, ({ userEvent }) =>
    withClock(async (clock) => {
      await userEvent.click(button('Save'))
      const region = screen.getByText('Draft saved.').closest('[role="status"]')
      expect(region.parentElement).toBe(document.body)
      expect(button('Save')).toHaveFocus()

      await clock.advance(2000)
      await userEvent.click(button('Send'))
      await clock.advance(2999)
      expect(region).toHaveTextContent('Message sent.')
      await clock.advance(1)
      expect(region).toBeEmptyDOMElement()
    }),
  ))
