import { useState } from 'react'
import { createPortal } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { screen, waitFor } from 'storybook/test'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { MenuItem } from 'react-pattern-catalog/patterns/menu'
import { click } from '#stories/support/testing/real-pointer'
import { Actions, Hint, Save, Settings, Toasts } from './overlays'
import {
  byText,
  expectFocus,
  expectGone,
  expectShown,
  find,
  lookIn,
  MENU,
  openDialog,
  openMenu,
  run,
  TOAST,
  TOOLTIP,
} from './test-helpers'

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
          lookIn(findRoot())
          byText('Beside')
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
        await userEvent.keyboard('{ArrowDown}')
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
        await userEvent.keyboard('{Tab}{Tab}{Enter}')
        await expectShown(`dialog ${TOAST}`)
        await userEvent.keyboard('{F8}')
        await expectFocus('Saved')
        await userEvent.keyboard('{Escape}')
        await expectFocus('Save')
        await userEvent.keyboard('{Escape}')
        await expectFocus('Open')
      },
    ))

  test('a tooltip opens on Tab, and closes on Escape', () =>
    runInside(<Hint />, async () => {
      await click(screen.getByLabelText('Outside'))
      await userEvent.keyboard('{Tab}')
      await expectShown(TOOLTIP)
      await userEvent.keyboard('{Escape}')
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
      await userEvent.keyboard('a')
      expect(field().value).toBe('a')
    },
  ))
