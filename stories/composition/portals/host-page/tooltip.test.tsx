import { useState } from 'react'
import { waitFor } from 'storybook/test'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { withClock } from 'react-pattern-catalog/mocks'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import { click, hover, tap } from '#stories/support/testing/real-pointer'
import { Hint, Settings, Toasts } from './overlays'
import {
  byText,
  expectFocus,
  find,
  openDialog,
  openToast,
  run,
  TOAST,
  TOOLTIP,
} from './test-helpers'

describe('Focus or hover that the user did not mean', () => {
  test('a dialog that focuses a control, or returns to one, opens no tooltip', () =>
    run(
      <Settings
        trigger={
          <Tooltip asChild content="Opens the settings">
            <button>Open</button>
          </Tooltip>
        }
      >
        <Hint />
      </Settings>,
      () =>
        withClock(async () => {
          await openDialog()
          await expectFocus('Delete')
          expect(find(TOOLTIP)).toBeNull()
          await userEvent.keyboard('{Escape}')
          await expectFocus('Open')
          expect(find(TOOLTIP)).toBeNull()
        }),
    ))

  test('a control that appears under a resting pointer opens no tooltip', () => {
    function Swap() {
      const [swapped, setSwapped] = useState(false)
      return swapped ? <Hint /> : <button onClick={() => setSwapped(true)}>Restore</button>
    }
    return run(<Swap />, () =>
      withClock(async (clock) => {
        await click(byText('Restore'))
        await waitFor(() => expect(byText('Delete').matches(':hover')).toBe(true))
        await clock.advance(1000)
        expect(find(TOOLTIP)).toBeNull()
      }),
    )
  })

  test.each([
    ['tapped', tap],
    ['clicked and left', (text) => click(text).then(() => hover(byText('Save')))],
  ])('a toast that is %s still times out', (_, press) =>
    run(<Toasts />, () =>
      withClock(async (clock) => {
        await openToast()
        await press(find(`${TOAST} span`))
        await clock.advance(5000)
        expect(find(TOAST)).toBeNull()
        await expectFocus('Save')
      }),
    ),
  )
})

test.each([
  ['an endless delay', { delayMs: Infinity }],
  ['no content', { content: '' }],
])('A tooltip with %s does not show', (_, props) =>
  run(<Hint {...props} />, () =>
    withClock(async (clock) => {
      await hover(byText('Delete'))
      await clock.advance(1000)
      expect(find(TOOLTIP)).toBeNull()
    }),
  ),
)
