import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the field keeps six digits, and the parent clears it through the handle', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const input = canvas.getByLabelText('Code')
    await userEvent.type(input, '-8175')
    expect(input).toHaveValue('493817')
    await userEvent.click(canvas.getByRole('button', { name: 'Start again' }))
    expect(input).toHaveValue('')
  }))
