import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a portal takes the hint out of the card that clips it', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const card = canvas.getByText('Oak desk lamp')
    const hint = () => canvas.getByText(/^Order by/)
    expect(card).toContainElement(hint())
    expect(card.scrollHeight).toBeGreaterThan(card.clientHeight)

    await userEvent.click(canvas.getByRole('checkbox', { name: 'Use a portal' }))
    expect(card).not.toContainElement(hint())
    expect(card.scrollHeight).toBe(card.clientHeight)
  }))
