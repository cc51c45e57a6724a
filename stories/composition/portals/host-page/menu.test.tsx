import { useState } from 'react'
import { waitFor } from 'storybook/test'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import {
  Menu,
  MenuButton,
  MenuItem,
  MenuLinkItem,
  MenuList,
} from 'react-pattern-catalog/patterns/menu'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import { click, hover } from '#stories/support/testing/real-pointer'
import { Actions, Settings } from './overlays'
import {
  byText,
  expectFocus,
  expectGone,
  expectShown,
  find,
  MENU,
  openDialog,
  openMenu,
  run,
  TOOLTIP,
} from './test-helpers'

describe('Menu', () => {
  test('passes over hidden items', () =>
    run(
      <Actions>
        <MenuItem style={{ display: 'none' }}>Mail</MenuItem>
        <div style={{ visibility: 'hidden' }}>
          <MenuItem>Merge</MenuItem>
        </div>
      </Actions>,
      async () => {
        await openMenu()
        for (const keys of ['{ArrowDown}', '{Home}m']) {
          await userEvent.keyboard(keys)
          await expectFocus('Move')
        }
      },
    ))

  test('stays open for a dialog that one of its items opens, and gets the focus back', () =>
    run(
      <Actions>
        <Settings trigger={<MenuItem closeOnSelect={false}>Open</MenuItem>} />
      </Actions>,
      async () => {
        await openMenu()
        await openDialog()
        await userEvent.keyboard('{Escape}')
        await expectGone('dialog')
        await userEvent.keyboard('{ArrowDown}')
        await expectFocus('Move')
      },
    ))

  test('tells a press inside from one outside, though the page stops both on their way down', () =>
    run(
      <div onPointerDownCapture={(event) => event.stopPropagation()}>
        <Actions>
          <MenuItem closeOnSelect={false}>Zoom</MenuItem>
        </Actions>
        <span>Beside</span>
      </div>,
      async () => {
        await openMenu()
        await click(byText('Zoom'))
        await userEvent.keyboard('{ArrowDown}')
        await expectFocus('Move')
        await click(byText('Beside'))
        await expectGone(MENU)
      },
    ))

  test.each(['{Enter}', ' '])('opens on "%s" from an element that only acts as a button', (key) =>
    run(
      <Menu>
        <MenuButton asChild>
          <span role="button" tabIndex={0}>
            Account
          </span>
        </MenuButton>
        <MenuList>
          <MenuItem>Sign out</MenuItem>
        </MenuList>
      </Menu>,
      async () => {
        byText('Account').focus()
        await userEvent.keyboard(key)
        await expectFocus('Sign out')
      },
    ),
  )

  test('keeps the focus nearby when its button is removed', () => {
    function Row() {
      const [shown, setShown] = useState(true)
      return (
        <div>
          <Menu>
            {shown && <MenuButton>Actions</MenuButton>}
            <MenuList>
              <MenuItem closeOnSelect={false} onSelect={() => setShown(false)}>
                Copy
              </MenuItem>
            </MenuList>
          </Menu>
          <button>Next</button>
        </div>
      )
    }
    return run(<Row />, async () => {
      await openMenu()
      await userEvent.keyboard('{Enter}')
      await expectGone(MENU)
      await expectFocus('Next')
    })
  })

  test.each([
    ['Enter', () => userEvent.keyboard('{ArrowDown}{Enter}')],
    ['Space', () => userEvent.keyboard('{ArrowDown} ')],
    ['a click', () => click(byText('Help'))],
  ])('follows a link on %s, and closes', (_, choose) =>
    run(
      <>
        <Actions>
          <MenuLinkItem href="about:blank#help" target="help">
            Help
          </MenuLinkItem>
        </Actions>
        <iframe name="help" title="Help" />
      </>,
      async () => {
        await openMenu()
        await choose()
        await expectGone(MENU)
        await waitFor(() => expect(find('iframe').contentWindow.location.hash).toBe('#help'))
      },
    ),
  )

  test.each([false, true])('takes a router’s link, with disabled=%s', (disabled) => {
    const navigate = vi.fn((event) => event.preventDefault())
    return run(
      <Actions>
        <MenuLinkItem asChild disabled={disabled}>
          <a href="/help" onClick={navigate}>
            Help
          </a>
        </MenuLinkItem>
      </Actions>,
      async () => {
        await openMenu()
        await userEvent.keyboard('{ArrowDown}{Enter}')
        expect(navigate).toHaveBeenCalledTimes(disabled ? 0 : 1)
        await expectFocus(disabled ? 'Help' : 'Actions')
      },
    )
  })

  test('takes a button of the caller’s, which may have a tooltip too', () => {
    const onSubmit = vi.fn((event) => event.preventDefault())
    return run(
      <form onSubmit={onSubmit}>
        <Menu>
          <Tooltip asChild content="More to do" delayMs={0}>
            <MenuButton asChild>
              <button id="mine">Actions</button>
            </MenuButton>
          </Tooltip>
          <MenuList>
            <MenuItem>Copy</MenuItem>
          </MenuList>
        </Menu>
      </form>,
      async () => {
        await hover(byText('Actions'))
        await expectShown(TOOLTIP)
        await openMenu()
        expect(find(MENU)).toHaveAccessibleName('Actions')
        expect(find(TOOLTIP)).toBeNull()
        expect(onSubmit).not.toHaveBeenCalled()
      },
    )
  })
})
