import { expect, onTestFinished, test, vi } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import App from './idea'

test('a state change re-renders the plain row, and skips the memo row', () => {
  onTestFinished(() => vi.useRealTimers())
  vi.setSystemTime('2026-05-09T09:00:00')
  return renderStory(<App />, async ({ canvas, userEvent }) => {
    vi.setSystemTime('2026-05-09T09:30:00')
    await userEvent.click(canvas.getByRole('button'))
    expect(canvas.getByText(/^Plain/)).toHaveTextContent('09:30:00')
    expect(canvas.getByText(/^Memo/)).toHaveTextContent('09:00:00')
  })
})
