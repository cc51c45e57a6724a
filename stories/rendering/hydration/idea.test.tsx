import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the server’s button does nothing until it is hydrated, and is then reused', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const add = canvas.getByRole('button', { name: /^Add/ })
    await userEvent.click(add)
    expect(add).toHaveTextContent('Add (0)')
    await userEvent.click(canvas.getByRole('button', { name: 'Hydrate' }))
    await userEvent.click(add)
    expect(canvas.getByRole('button', { name: 'Add (1)' })).toBe(add)
  }))
