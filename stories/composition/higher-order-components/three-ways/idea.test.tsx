import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('all three share the behaviour, and each has its own state', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    for (const name of ['Hook: 0', 'Render prop: 0', 'HOC: 0', 'HOC: 1'])
      await userEvent.click(canvas.getByRole('button', { name }))
    const labels = canvas.getAllByRole('button').map((button) => button.textContent)
    expect(labels).toEqual(['Hook: 1', 'Render prop: 1', 'HOC: 2'])
  }))
