import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the slice’s action reaches its reducer, and the selector follows', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Send the invoice: open' }))
    expect(canvas.getByRole('button', { name: 'Send the invoice: done' })).toBeVisible()
  }))
