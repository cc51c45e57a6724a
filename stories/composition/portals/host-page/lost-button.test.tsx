import { screen } from 'storybook/test'
import { describe, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Actions, Hint } from './overlays'
import { expectGone, expectShown, MENU, observed, openMenu, run, TOOLTIP } from './test-helpers'

describe.each([
  ['A menu', <Actions />, openMenu, MENU],
  ['A tooltip', <Hint />, () => userEvent.keyboard('{Tab}'), TOOLTIP],
])('%s closes when its button', (_, element, open, selector) => {
  test.each([
    ['is scrolled away', (button) => button.parentElement.scrollTo(0, 300)],
    ['is hidden', (button) => (button.style.visibility = 'hidden')],
    ['is disabled', (button) => (button.disabled = true)],
  ])('%s', (_, lose) =>
    run(
      <>
        <input aria-label="Before" autoFocus />
        <div style={{ height: 100, overflow: 'auto' }}>
          {element}
          <div style={{ height: 500 }} />
        </div>
      </>,
      async () => {
        const button = screen.getByRole('button')
        await open()
        await expectShown(selector)
        await observed(button)
        lose(button)
        await expectGone(selector)
      },
    ),
  )
})
