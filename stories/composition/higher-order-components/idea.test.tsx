import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the wrapper passes on its own props, and adds the state', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Kitchen light off' }))
    expect(canvas.getByRole('button')).toHaveTextContent('Kitchen light on')
  }))
