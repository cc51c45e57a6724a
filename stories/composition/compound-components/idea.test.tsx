import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('one part changes what another shows, with no props between them', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    expect(canvas.getByText('Tickets: 1')).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'Add a ticket' }))
    expect(canvas.getByText('Tickets: 2')).toBeVisible()
  }))
