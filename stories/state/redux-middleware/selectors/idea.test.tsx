import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the total is recomputed when the fares change, and not when the note does', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByPlaceholderText('Note'), 'June')
    expect(canvas.getByText('Times computed: 1')).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'Add a £5 fare' }))
    expect(canvas.getByText('Total: £59')).toBeVisible()
    expect(canvas.getByText('Times computed: 2')).toBeVisible()
  }))
