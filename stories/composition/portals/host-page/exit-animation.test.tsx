import { useState } from 'react'
import { describe, expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { withClock } from 'react-pattern-catalog/mocks'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { MenuCheckboxItem } from 'react-pattern-catalog/patterns/menu'
import { Actions, Hint, Save, Settings, Toasts } from './overlays'
import {
  byText,
  expectFocus,
  expectGone,
  expectShown,
  find,
  MENU,
  openDialog,
  openMenu,
  openToast,
  openTooltip,
  run,
} from './test-helpers'

describe('An exit animation', () => {
  // Too long to end by itself: each test finishes it.
  const css = `
    .slow[data-state=open] { animation: enter 1000s }
    .slow[data-state=closed] { animation: leave 1000s }
    @keyframes enter { from { opacity: 0.9 } }
    @keyframes leave { to { opacity: 0 } }`
  const runAnimated = (element, play) =>
    run(
      <>
        <style>{css}</style>
        {element}
      </>,
      play,
    )

  test.each([
    ['dialog', <Settings className="slow" />, openDialog, '{Escape}', 'Open'],
    ['menu', <Actions list={{ className: 'slow' }} />, openMenu, '{Escape}', 'Actions'],
    ['tooltip', <Hint className="slow" />, openTooltip, '{Escape}'],
    ['toast', <Toasts className="slow" />, openToast, '{F8}{Escape}', 'Save'],
  ])('keeps a %s, inert, until it ends', (_, element, open, keys, focused) =>
    runAnimated(element, async () => {
      await open()
      await userEvent.keyboard(keys)
      await expectShown('.slow[data-state=closed][inert]')
      for (const animation of find('.slow').getAnimations()) animation.finish()
      await expectGone('.slow')
      if (focused) await expectFocus(focused)
    }),
  )

  test('holds back the announcement of a toast until the dialog has gone', () =>
    runAnimated(
      <Toasts>
        <Settings className="slow">
          <Save />
        </Settings>
      </Toasts>,
      () =>
        withClock(async (clock) => {
          await openDialog()
          await openToast()
          await userEvent.keyboard('{Escape}')
          await clock.advance(300)
          for (const animation of find('.slow').getAnimations()) animation.finish()
          await expectGone('.slow')
          await clock.advance(300)
          expect(find('[role=log]')).toHaveTextContent('Saved')
        }),
    ))

  test('keeps the content of a dialog whose data has gone', () => {
    function Details() {
      const [order, setOrder] = useState({ id: 1042 })
      return (
        <Dialog title="Order" className="slow" open={!!order} onOpenChange={() => setOrder(null)}>
          {() => order.id}
        </Dialog>
      )
    }
    return runAnimated(<Details />, async () => {
      await expectShown('dialog:modal')
      await userEvent.keyboard('{Escape}')
      expect(find('[data-state=closed]')).toHaveTextContent('1042')
    })
  })

  test('gives way when the menu opens again, and an inline ref restarts nothing', () => {
    function Options() {
      const [checked, setChecked] = useState(false)
      return (
        <Actions list={{ className: 'slow', ref: () => {} }}>
          <MenuCheckboxItem checked={checked} onCheckedChange={setChecked} closeOnSelect={false}>
            Wrap
          </MenuCheckboxItem>
        </Actions>
      )
    }
    return runAnimated(<Options />, async () => {
      await openMenu()
      await userEvent.keyboard('{Escape}{Enter}')
      await expectFocus('Copy')
      const [entering] = find(MENU).getAnimations()
      await userEvent.keyboard('{ArrowDown}{Enter}')
      expect(byText('Wrap')).toHaveAttribute('aria-checked', 'true')
      expect(find(MENU).getAnimations()[0]).toBe(entering)
    })
  })
})
