import { useState } from 'react'
import { createPortal } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { screen, waitFor } from 'storybook/test'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { cdp, userEvent } from 'vitest/browser'
import { withClock } from 'react-pattern-catalog/mocks'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import {
  Menu,
  MenuButton,
  MenuCheckboxItem,
  MenuItem,
  MenuLinkItem,
  MenuList,
} from 'react-pattern-catalog/patterns/menu'
import { Portal } from 'react-pattern-catalog/patterns/portal'
import { ToastProvider, useToast } from 'react-pattern-catalog/patterns/toast'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import preview from '#.storybook/preview'

// The overlays in a page that we did not write, with input that comes from the browser itself.

/** The document or shadow root that the test's elements are in. */
let root = document
const find = (selector) => root.querySelector(selector)
const byText = (text) =>
  [...root.querySelectorAll('button, a, span, [role^=menuitem]')].findLast(
    (each) => each.textContent === text,
  )
const expectShown = (selector) => waitFor(() => expect(find(selector)).not.toBeNull())
const expectGone = (selector) => waitFor(() => expect(find(selector)).toBeNull())
const expectFocus = (text) => waitFor(() => expect(root.activeElement?.textContent).toBe(text))
const { keyboard } = userEvent

// These pages are bare fixtures, so axe is left to the stories. The other guards apply.
const run = (element, play) =>
  preview
    .meta({ title: 'Overlays in a host page', parameters: { a11y: { disable: true } } })
    .story({ render: () => <div style={{ padding: 60 }}>{element}</div>, play })
    .run()

/** The middle of `element` in the top window, which may show the test's frame scaled down. */
function middleOf(element) {
  const box = element.getBoundingClientRect()
  let [x, y] = [box.x + box.width / 2, box.y + box.height / 2]
  for (let view = element.ownerDocument.defaultView; view.frameElement; view = view.parent) {
    const frame = view.frameElement.getBoundingClientRect()
    const scale = frame.width / view.innerWidth
    ;[x, y] = [frame.x + x * scale, frame.y + y * scale]
  }
  return { x, y }
}
const mouse = (type, params) => cdp().send('Input.dispatchMouseEvent', { type, ...params })
const hover = (element) => mouse('mouseMoved', middleOf(element))
async function click(element) {
  const press = { ...middleOf(element), button: 'left', clickCount: 1 }
  await hover(element)
  await mouse('mousePressed', press)
  await mouse('mouseReleased', press)
}
async function tap(element) {
  const clicked = new Promise((resolve) => element.addEventListener('click', resolve))
  const touch = (type, touchPoints) => cdp().send('Input.dispatchTouchEvent', { type, touchPoints })
  await touch('touchStart', [middleOf(element)])
  await touch('touchEnd', [])
  await clicked
}

/** Resolves once the browser has laid out a frame and told its observers. */
const observed = (element) =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(() => resolve(observer.disconnect()))
    observer.observe(element)
  })

afterEach(() => {
  root = document
  return mouse('mouseMoved', { x: 0, y: 0 })
})

const ourStyles = () =>
  [...document.querySelectorAll('style')].map((sheet) => sheet.outerHTML).join('')

function InFrame({ children }) {
  const [body, setBody] = useState()
  return (
    <>
      <iframe
        title="Preview"
        srcDoc={`<!doctype html>${ourStyles()}<body style="padding: 50px">`}
        style={{ border: 0, width: 400, height: 350 }}
        onLoad={({ currentTarget }) => setBody(currentTarget.contentDocument.body)}
      />
      {body && createPortal(children, body)}
    </>
  )
}

function InShadowRoot({ children }) {
  const [host, setHost] = useState()
  if (host && !host.shadowRoot) host.attachShadow({ mode: 'open' }).innerHTML = ourStyles()
  return (
    <div id="host" ref={setHost}>
      {host && createPortal(children, host.shadowRoot)}
    </div>
  )
}

function AppInShadowRoot({ children }) {
  function mount(host) {
    if (!host || host.shadowRoot) return
    const shadow = host.attachShadow({ mode: 'open' })
    shadow.innerHTML = `${ourStyles()}<div></div>`
    const app = createRoot(shadow.lastChild)
    onTestFinished(() => app.unmount())
    app.render(children)
  }
  return <div id="host" ref={mount} />
}

const Actions = ({ children, list, ...props }) => (
  <Menu {...props}>
    <MenuButton>Actions</MenuButton>
    <MenuList {...list}>
      <MenuItem>Copy</MenuItem>
      {children}
      <MenuItem>Move</MenuItem>
    </MenuList>
  </Menu>
)
const Hint = (props) => (
  <Tooltip asChild content="Kept for 30 days" delayMs={0} {...props}>
    <button>Delete</button>
  </Tooltip>
)
const Settings = (props) => <Dialog title="Settings" trigger={<button>Open</button>} {...props} />

function Save() {
  const toast = useToast()
  return <button onClick={() => toast.show({ message: 'Saved' })}>Save</button>
}
const Toasts = ({ children = <Save />, ...props }) => (
  <ToastProvider {...props}>{children}</ToastProvider>
)

const [MENU, TOOLTIP, TOAST] = ['[role=menu]', '[role=tooltip]', 'li[data-tone]']

async function openMenu() {
  await click(byText('Actions'))
  await expectFocus('Copy')
}
async function openTooltip() {
  await hover(byText('Delete'))
  await expectShown(TOOLTIP)
}
async function openDialog() {
  await click(byText('Open'))
  await expectShown('dialog:modal')
}
async function openToast() {
  await click(byText('Save'))
  await expectShown(TOAST)
}

describe('The page’s own CSS', () => {
  test.each([
    'html, body { height: 100% } body { overflow-x: hidden }',
    'html, body { height: 100%; overflow-x: hidden }',
    'html { overflow-y: scroll }',
    'body { overflow: auto !important } * { margin: 0 }',
  ])('with %s, a dialog is centred and moves nothing', (css) =>
    run(
      <div style={{ paddingBlock: 2000 }}>
        <style>{css}</style>
        <Settings />
      </div>,
      async () => {
        const trigger = byText('Open')
        trigger.scrollIntoView({ block: 'center' })
        const before = middleOf(trigger)
        await openDialog()
        const { left, right } = find('dialog').getBoundingClientRect()
        expect(left).toBeCloseTo(window.innerWidth - right, 0)
        await keyboard('{PageDown}')
        await observed(trigger)
        expect(middleOf(trigger)).toEqual(before)
        await keyboard('{Escape}')
        await expectGone('dialog')
        expect(middleOf(trigger)).toEqual(before)
      },
    ),
  )

  test('a portal leaves :last-child alone, and follows a direction set in CSS', () =>
    run(
      <p style={{ direction: 'rtl' }}>
        <Hint />
      </p>,
      async () => {
        await openTooltip()
        expect(byText('Delete').matches(':last-child')).toBe(true)
        expect(getComputedStyle(find(TOOLTIP)).direction).toBe('rtl')
      },
    ))

  test('a class on a tooltip wins over its own', () =>
    run(
      <>
        <style>{':where(.wide) { padding: 20px }'}</style>
        <Hint className="wide" />
      </>,
      async () => {
        await openTooltip()
        expect(getComputedStyle(find(TOOLTIP)).padding).toBe('20px')
      },
    ))
})

describe('Events', () => {
  test.each([
    ['a dialog', <Settings />, openDialog, 'dialog h2'],
    ['a tooltip', <Hint />, openTooltip, TOOLTIP],
    ['a toast', <Toasts />, openToast, TOAST],
  ])('in %s reach the document, but not the React parent', (_, element, open, selector) => {
    const [onParent, onDocument] = [vi.fn(), vi.fn()]
    const handlers = { onPointerDown: onParent, onMouseUp: onParent, onClick: onParent }
    return run(<div {...handlers}>{element}</div>, async () => {
      await open()
      await observed(find(selector))
      onParent.mockClear()
      document.addEventListener('mouseup', onDocument, { once: true })
      await click(find(selector))
      expect(onParent).not.toHaveBeenCalled()
      expect(onDocument).toHaveBeenCalled()
    })
  })

  test('in a portal inside a menu stay there, and leave the menu open', () =>
    run(
      <Actions>
        <Portal>
          <input aria-label="Note" style={{ position: 'fixed', top: 10 }} />
        </Portal>
      </Actions>,
      async () => {
        await openMenu()
        await click(find('input'))
        await keyboard('m c{Home}x')
        expect(find('input')).toHaveValue('xm c')
        expect(find(MENU)).not.toBeNull()
      },
    ))

  test('the arrow keys in a menu do not reach a toolbar around it', () => {
    const onKeyDown = vi.fn()
    return run(
      <div role="toolbar" onKeyDown={onKeyDown}>
        <Actions />
      </div>,
      async () => {
        await openMenu()
        await keyboard('{ArrowRight}')
        expect(onKeyDown).not.toHaveBeenCalled()
      },
    )
  })
})

describe.each([
  ['an iframe', InFrame, () => document.querySelector('iframe').contentDocument],
  ['a shadow root', InShadowRoot, () => document.querySelector('#host').shadowRoot],
  [
    'an app that a shadow root holds',
    AppInShadowRoot,
    () => document.querySelector('#host').shadowRoot,
  ],
])('In %s', (_, Host, findRoot) => {
  const runInside = (element, play) =>
    run(
      <>
        <input aria-label="Outside" />
        <Host>
          {element}
          <span>Beside</span>
        </Host>
      </>,
      async () => {
        await waitFor(() => {
          root = findRoot()
          expect(byText('Beside')).toBeDefined()
        })
        await play()
      },
    )

  test('a menu takes keys and clicks, and closes on a click beside it or outside', () => {
    const onSelect = vi.fn()
    return runInside(
      <Actions>
        <MenuItem onSelect={onSelect}>Print</MenuItem>
      </Actions>,
      async () => {
        for (const target of [byText('Beside'), screen.getByLabelText('Outside')]) {
          await openMenu()
          await click(target)
          await expectGone(MENU)
        }
        expect(screen.getByLabelText('Outside')).toHaveFocus()
        await openMenu()
        await keyboard('{ArrowDown}')
        await expectFocus('Print')
        await click(byText('Print'))
        expect(onSelect).toHaveBeenCalledOnce()
        await expectFocus('Actions')
      },
    )
  })

  test('a dialog is styled, locks its page, holds the toasts and gives the focus back', () =>
    runInside(
      <Toasts>
        <Settings>
          <Save />
        </Settings>
      </Toasts>,
      async () => {
        await openDialog()
        const dialog = find('dialog')
        expect(getComputedStyle(dialog).borderRadius).toBe('12px')
        expect(getComputedStyle(dialog.ownerDocument.documentElement).overflow).toBe('hidden')
        await expectFocus('Save')
        await keyboard('{Tab}{Tab}{Enter}')
        await expectShown(`dialog ${TOAST}`)
        await keyboard('{F8}')
        await expectFocus('Saved')
        await keyboard('{Escape}')
        await expectFocus('Save')
        await keyboard('{Escape}')
        await expectFocus('Open')
      },
    ))

  test('a tooltip opens on Tab, and closes on Escape', () =>
    runInside(<Hint />, async () => {
      await click(screen.getByLabelText('Outside'))
      await keyboard('{Tab}')
      await expectShown(TOOLTIP)
      await keyboard('{Escape}')
      await expectGone(TOOLTIP)
    }))
})

test('A click in an iframe closes a menu outside it, and keeps the focus', () =>
  run(
    <>
      <Actions />
      <InFrame>
        <input aria-label="Note" style={{ marginTop: 200 }} />
      </InFrame>
    </>,
    async () => {
      const field = () => find('iframe').contentDocument.querySelector('input')
      await waitFor(() => expect(field()).not.toBeNull())
      await openMenu()
      await click(field())
      await expectGone(MENU)
      await keyboard('a')
      expect(field().value).toBe('a')
    },
  ))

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
          await keyboard('{Escape}')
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

describe.each([
  ['A menu', <Actions />, openMenu, MENU],
  ['A tooltip', <Hint />, () => keyboard('{Tab}'), TOOLTIP],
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
      await keyboard(keys)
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
          await keyboard('{Escape}')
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
      await keyboard('{Escape}')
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
      await keyboard('{Escape}{Enter}')
      await expectFocus('Copy')
      const [entering] = find(MENU).getAnimations()
      await keyboard('{ArrowDown}{Enter}')
      expect(byText('Wrap')).toHaveAttribute('aria-checked', 'true')
      expect(find(MENU).getAnimations()[0]).toBe(entering)
    })
  })
})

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
          await keyboard(keys)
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
        await keyboard('{Escape}')
        await expectGone('dialog')
        await keyboard('{ArrowDown}')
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
        await keyboard('{ArrowDown}')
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
        await keyboard(key)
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
      await keyboard('{Enter}')
      await expectGone(MENU)
      await expectFocus('Next')
    })
  })

  test.each([
    ['Enter', () => keyboard('{ArrowDown}{Enter}')],
    ['Space', () => keyboard('{ArrowDown} ')],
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
        await keyboard('{ArrowDown}{Enter}')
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

describe('Dialog', () => {
  test('has a trigger that does not submit the form around it', () => {
    const onSubmit = vi.fn((event) => event.preventDefault())
    return run(
      <form onSubmit={onSubmit}>
        <Settings trigger={(props) => <button {...props}>Open</button>} />
      </form>,
      async () => {
        await openDialog()
        expect(onSubmit).not.toHaveBeenCalled()
      },
    )
  })

  test('starts on the first control that can take the focus, and lets Escape clear a search', () =>
    run(
      <Settings>
        <button style={{ display: 'none' }}>Hidden</button>
        <div contentEditable={false}>Fixed</div>
        <iframe title="Preview" />
        <input type="search" aria-label="Find" defaultValue="lease" />
      </Settings>,
      async () => {
        await openDialog()
        expect(find('input')).toHaveFocus()
        await keyboard('{Escape}')
        expect(find('input')).toHaveValue('')
        await keyboard('{Escape}')
        await expectGone('dialog')
      },
    ))

  test('gives its element to an inline ref, and does not reopen on each render', () => {
    const seen = new Set()
    function Notes() {
      const [note, setNote] = useState('')
      return (
        <Settings ref={(element) => void seen.add(element)}>
          <button>First</button>
          <input aria-label="Note" value={note} onChange={({ target }) => setNote(target.value)} />
        </Settings>
      )
    }
    return run(<Notes />, async () => {
      await openDialog()
      await keyboard('{Tab}abc')
      expect(find('input')).toHaveValue('abc')
      expect([...seen][0]).toBe(find('dialog'))
    })
  })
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
