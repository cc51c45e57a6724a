import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('state that is declared above the early return works after it', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Add a note' }))
    await userEvent.type(canvas.getByLabelText('Gift note'), ' Love, Oma')
    expect(canvas.getByLabelText('Gift note')).toHaveValue('Enjoy! Love, Oma')
  }))
