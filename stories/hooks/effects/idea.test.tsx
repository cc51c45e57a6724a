import { flushSync } from 'react-dom'
import { expect, onTestFinished, test, vi } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('the timer runs from Start until Stop', () =>
  renderStory(<App />, async ({ canvas, userEvent }) => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    onTestFinished(() => vi.useRealTimers())
    const button = canvas.getByRole('button')
    for (const label of ['Stop at 2 s', 'Start at 2 s']) {
      await userEvent.click(button)
      flushSync(() => vi.advanceTimersByTime(2000))
      expect(button).toHaveTextContent(label)
    }
  }))
