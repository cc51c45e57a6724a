import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('an action from one component changes what another shows', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.dblClick(canvas.getByRole('button', { name: 'Add' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Empty the cart (2)' }))
    expect(canvas.getByRole('button', { name: 'Empty the cart (0)' })).toBeVisible()
  }))
