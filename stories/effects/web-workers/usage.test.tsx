import { expect, test } from 'vitest'
import { press } from '#stories/support/testing/play'
import { renderStory } from '#stories/support/testing/render-story'
import App from './usage'

test('the usage example runs the worker beside it', () =>
  renderStory(<App />, async (context) => {
    await press(context, '100,000')
    expect(await context.canvas.findByText('There are 9592 primes.')).toBeVisible()
  }))
