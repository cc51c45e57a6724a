import { expect, test } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('each scroll to the end adds one page', () =>
  renderStory(<App />, async ({ canvas }) => {
    expect(canvas.getAllByText(/^Post/)).toHaveLength(10)
    for (const count of [20, 30]) {
      canvas.getByText('Loading…').scrollIntoView()
      await canvas.findByText(`Post ${count} of ${count} loaded`)
      expect(canvas.getAllByText(/^Post/)).toHaveLength(count)
    }
  }))
