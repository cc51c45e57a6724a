import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a component below the provider sees each action’s result', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Add a task' }))
    expect(canvas.getByText('4 open')).toBeVisible()
    await userEvent.click(canvas.getByRole('button', { name: 'Finish one' }))
    expect(canvas.getByText('3 open')).toBeVisible()
  }))
