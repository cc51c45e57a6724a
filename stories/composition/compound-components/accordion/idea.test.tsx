import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('opening one section closes the other', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    expect(canvas.getByText(/next working day/)).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'Returns' }))
    expect(canvas.getByText(/30 days/)).toBeVisible()
    expect(canvas.getByText(/next working day/)).not.toBeVisible()
  }))
