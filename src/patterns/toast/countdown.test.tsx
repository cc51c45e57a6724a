import { expect, test, vi } from 'vitest'
import { renderHook } from '#stories/support/testing/render-hook'
import { withClock } from '../../mocks'
import { Countdown } from './countdown'

test('the time before each of several pauses counts', () => {
  const onEnd = vi.fn()
  return renderHook(
    (paused) => Countdown({ durationMs: 3000, paused, onEnd }),
    true,
    (hook) =>
      withClock(async (clock) => {
        for (let turn = 0; turn < 3; turn++) {
          expect(onEnd).not.toHaveBeenCalled()
          hook.rerender(false)
          await clock.advance(1000)
          hook.rerender(true)
          await clock.advance(5000)
        }
        expect(onEnd).toHaveBeenCalledOnce()
      }),
  )
})
