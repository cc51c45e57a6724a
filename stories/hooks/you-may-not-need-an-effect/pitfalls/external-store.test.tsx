import { expect, onTestFinished, test, vi } from 'vitest'
import { renderStory } from '#stories/support/testing/render-story'
import { FixedWidth } from './external-store'

test('useSyncExternalStore follows a resize', () =>
  renderStory(<FixedWidth />, async ({ canvas }) => {
    const width = vi.spyOn(window, 'innerWidth', 'get').mockReturnValue(321)
    onTestFinished(() => width.mockRestore())
    window.dispatchEvent(new Event('resize'))
    expect(await canvas.findByText('The window is 321 px wide.')).toBeVisible()
  }))
