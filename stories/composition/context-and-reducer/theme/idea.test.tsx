import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the card follows the provider above it', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    expect(canvas.getByText('A dark card')).toHaveStyle({ colorScheme: 'dark' })
    await userEvent.click(canvas.getByRole('button', { name: 'Switch theme' }))
    expect(canvas.getByText('A light card')).toHaveStyle({ colorScheme: 'light' })
  }))
