import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the parent’s ref and the component’s own both reach the input', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const input = canvas.getByLabelText('Link')
    await userEvent.click(canvas.getByRole('button', { name: 'Focus' }))
    expect(input).toHaveFocus()
    await userEvent.click(canvas.getByRole('button', { name: 'Select' }))
    expect([input.selectionStart, input.selectionEnd]).toEqual([0, input.value.length])
  }))
