import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the getter’s props connect the caller’s input to the search', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const matches = canvas.getByRole('paragraph')
    expect(matches.textContent).toBe('Berlin, Lima, Lisbon')
    await userEvent.type(canvas.getByLabelText('City'), 's')
    expect(matches.textContent).toBe('Lisbon')
    await userEvent.keyboard('x')
    expect(matches.textContent).toBe('No city matches.')
  }))
