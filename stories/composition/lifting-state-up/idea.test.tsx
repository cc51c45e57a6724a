import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a change in one child reaches its sibling', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Serves 2' }))
    expect(canvas.getByRole('button')).toHaveTextContent('Serves 3')
    expect(canvas.getByText('240 g of rice')).toBeVisible()
  }))
