import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('both counters count', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const buttons = canvas.getAllByRole('button')
    for (const button of buttons) await userEvent.dblClick(button)
    expect(buttons.map((button) => button.textContent)).toEqual(['Class: 2', 'Hook: 2'])
  }))
