import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the address follows the title', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByLabelText('Title'), ' to Vienna')
    expect(canvas.getByRole('paragraph').textContent).toBe('/blog/night-trains-to-vienna')
  }))
