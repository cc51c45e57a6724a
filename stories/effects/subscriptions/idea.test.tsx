import { expect, test } from 'vitest'
import { press } from '#stories/support/testing/play'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a message counts once while joined, and not at all after leaving', () =>
  renderStory(<App />, async (context) => {
    const received = context.canvas.getByText(/^Received/)
    for (const name of ['Send a message', 'Leave', 'Send a message']) await press(context, name)
    expect(received).toHaveTextContent('Received: 1')
    for (const name of ['Join', 'Send a message']) await press(context, name)
    expect(received).toHaveTextContent('Received: 2')
  }))
