import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('choosing an action runs it and closes the list', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Actions' }))
    await userEvent.click(canvas.getByRole('button', { name: 'Archive' }))
    expect(canvas.getByRole('status')).toHaveTextContent('Last action: Archive')
    expect(canvas.queryByRole('button', { name: 'Archive' })).not.toBeInTheDocument()
  }))
