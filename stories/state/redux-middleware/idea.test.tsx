import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the middleware sees the state before and after each action', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Pay' }))
    expect(canvas.getByText('{"type":"pay"} £30 → £27')).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'Pay' }))
    expect(canvas.getByText('{"type":"pay"} £27 → £24')).toBeVisible()
  }))
