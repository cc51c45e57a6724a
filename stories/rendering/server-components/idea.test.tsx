import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('only the server’s output is sent, and the client component has the state', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    const payload = canvas.getByText(/^Sent:/)
    expect(payload).toHaveTextContent('{"type":"Eggs","props":{"initial":2}}')
    expect(payload).not.toHaveTextContent('paprika')
    await userEvent.click(canvas.getByRole('button', { name: '2 eggs' }))
    expect(canvas.getByRole('button')).toHaveTextContent('3 eggs')
  }))
