import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('typed text moves with its key', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('1. Anouk'), 'No nuts')
    await userEvent.click(canvas.getByRole('button', { name: 'Reverse' }))
    expect(canvas.getByLabelText('2. Anouk')).toHaveValue('No nuts')
    expect(canvas.getByLabelText('1. Bashir')).toHaveValue('')
  }))
