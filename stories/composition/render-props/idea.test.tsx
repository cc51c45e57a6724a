import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the function decides what each state looks like', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'Lights off' }))
    expect(canvas.getByRole('button')).toHaveTextContent('Lights on')
  }))
