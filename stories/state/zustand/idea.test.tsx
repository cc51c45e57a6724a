import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('an action changes its own task and no other', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Send the invoice: open' }))
    expect(canvas.getByRole('button', { name: 'Send the invoice: done' })).toBeVisible()
    expect(canvas.getByRole('button', { name: 'Book the dentist: open' })).toBeVisible()
  }))
