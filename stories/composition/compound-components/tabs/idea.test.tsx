import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the selected tab decides which panel shows', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('tab', { name: 'Seats' }))
    expect(canvas.getByRole('tab', { selected: true })).toHaveTextContent('Seats')
    expect(canvas.getByRole('tabpanel')).toHaveTextContent('Coach 402')
  }))
