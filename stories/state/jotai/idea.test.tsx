import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the count is derived from the tasks’ atoms', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    expect(canvas.getByText('1 open')).toBeVisible()
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Water the plants' }))
    expect(canvas.getByText('0 open')).toBeVisible()
    await userEvent.click(canvas.getByRole('checkbox', { name: 'Book the dentist' }))
    expect(canvas.getByText('1 open')).toBeVisible()
  }))
