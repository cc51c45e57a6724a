import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a mutation refetches the query that both buttons read', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const [first] = await canvas.findAllByRole('button', { name: 'Likes: 0' })
    await userEvent.click(first)
    expect(await canvas.findAllByRole('button', { name: 'Likes: 1' })).toHaveLength(2)
  }))
