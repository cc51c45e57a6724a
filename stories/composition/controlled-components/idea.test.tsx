import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the parent reads and sets only the controlled input', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Uncontrolled'), '5')
    await userEvent.type(canvas.getByLabelText('Controlled'), '25')
    expect(canvas.getByText('8 characters')).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'Clear' }))
    expect(canvas.getByLabelText('Controlled')).toHaveValue('')
    expect(canvas.getByLabelText('Uncontrolled')).toHaveValue('SPRING5')
  }))
