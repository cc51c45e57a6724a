import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('each call of the hook counts by itself', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Adults: 2' }))
    const labels = canvas.getAllByRole('button').map((button) => button.textContent)
    expect(labels).toEqual(['Adults: 3', 'Children: 0'])
  }))
