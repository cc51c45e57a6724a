import { Suspense, use, useState } from 'react'
import { renderToString } from 'react-dom/server'
import { screen, waitFor } from 'storybook/test'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { withClock } from 'react-pattern-catalog/mocks'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { ToastProvider, useToast } from 'react-pattern-catalog/patterns/toast'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import preview from '#.storybook/preview'
import * as check from './dialog/checks'
import { FileMenu } from './dialog/file-menu'
import { Invite } from './dialog/invite'
import { InvoiceForm } from './dialog/invoice-form'
import { Team } from './dialog/stacked'
import { button, field, isClickable, openDialogs, toastRegion } from './queries'
import { Sharing } from './toast/sharing'
import { ExportDialog, Toolbar } from './tooltip/toolbar'

// The checks run as a play function, so that the guards and axe cover them too.
const run = (element, play) =>
  preview
    .meta({ title: 'Portals with real input' })
    .story({ render: () => <div style={{ paddingBlock: 60 }}>{element}</div>, play })
    .run()

const expectOpen = (...titles) => waitFor(() => expect(openDialogs()).toEqual(titles))

// A pointer left where a toast appears would pause the toasts of later stories.
afterEach(() => userEvent.hover(document.body, { position: { x: 1, y: 1 }, force: true }))

describe('Dialog', () => {
  test.each([
    ['keeps Tab inside', <Invite title="Invite" />, check.tabStaysInside],
    ['closes only the top of two nested', <Team nested />, check.escapeClosesTheTop],
    ['closes only the top of two siblings', <Team />, check.escapeClosesTheTop],
    ['unlocks the page when the lower closes first', <Team />, check.lowerClosesFirst],
    ['unlocks the page when two nested unmount', <Team nested />, check.bothUnmount],
    ['unlocks the page when two siblings unmount', <Team />, check.bothUnmount],
    ['does not submit the form around it', <InvoiceForm />, check.outerFormGetsNoEvents],
    ['gives focus to a menu’s button', <FileMenu />, check.focusReturnsToMenuButton],
  ])('%s', (_, element, play) => run(element, () => play(userEvent)))

  test('stays open while its open prop is true', () => {
    const onOpenChange = vi.fn()
    return run(<Invite title="Invite" open onOpenChange={onOpenChange} />, async () => {
      await expectOpen('Invite')
      await userEvent.keyboard('{Escape}{Escape}{Escape}')
      await userEvent.keyboard('amara@example.com{Enter}')
      await waitFor(() => expect(onOpenChange).toHaveBeenCalledTimes(4))
      await expectOpen('Invite')
      expect(field('Email')).toHaveValue('amara@example.com')
    })
  })

  test('that starts open closes with nothing focused, and focuses its trigger', () =>
    run(
      <>
        <button>Help</button>
        <Invite title="Invite" defaultOpen />
      </>,
      async () => {
        await expectOpen('Invite')
        document.activeElement.blur()
        await userEvent.keyboard('{Escape}')
        await expectOpen()
        expect(button('Invite')).toHaveFocus()
      },
    ))

  test.each([true, false])('obeys closeOnBackdropClick=%s', (closes) =>
    run(<Invite title="Invite" closeOnBackdropClick={closes} />, async () => {
      await userEvent.click(button('Invite'))
      await userEvent.click(screen.getByRole('dialog'), { position: { x: 8, y: 8 } })
      await expectOpen('Invite')
      await userEvent.click(document.body, { position: { x: 2, y: 2 }, force: true })
      expect(openDialogs()).toEqual(closes ? [] : ['Invite'])
    }),
  )

  test('stays when a drag from inside ends on the backdrop', () =>
    run(<Invite title="Invite" closeOnBackdropClick />, async () => {
      await userEvent.click(button('Invite'))
      await userEvent.dragAndDrop(screen.getByRole('heading'), document.body, {
        targetPosition: { x: 2, y: 2 },
        force: true,
      })
      expect(openDialogs()).toEqual(['Invite'])
    }))

  test('unlocks the page while Suspense hides it, and comes back with its text', () => {
    const { promise, resolve } = Promise.withResolvers()
    function Slow() {
      const [asked, setAsked] = useState(false)
      return asked ? use(promise) : <button onClick={() => setAsked(true)}>Load</button>
    }
    const dialog = (
      <Dialog title="Notes" defaultOpen>
        <input aria-label="Note" />
        <Slow />
      </Dialog>
    )
    return run(<Suspense fallback="Loading">{dialog}</Suspense>, async () => {
      await expectOpen('Notes')
      await userEvent.keyboard('Call Joost{Tab}{Enter}')
      await expectOpen()
      resolve('Loaded')
      await expectOpen('Notes')
      expect(field('Note')).toHaveValue('Call Joost')
      expect(field('Note')).toHaveFocus()
    })
  })
})

describe('Tooltip', () => {
  test('stays while the pointer is on it', () =>
    run(<Toolbar content="Kept for 30 days" />, () =>
      withClock(async (clock) => {
        await userEvent.hover(button('Delete'))
        await clock.advance(400)
        await userEvent.hover(screen.getByRole('tooltip'))
        await clock.advance(5000)
        expect(screen.getByRole('tooltip')).toBeVisible()
      }),
    ))

  test('shows in a dialog, and takes the first Escape', () =>
    run(<ExportDialog />, async () => {
      await userEvent.click(button('Export'))
      await userEvent.hover(button('About bleed'))
      await waitFor(() => expect(isClickable(screen.getByRole('tooltip'))).toBe(true))
      await userEvent.keyboard('{Escape}')
      expect(screen.queryByRole('tooltip')).toBeNull()
      await expectOpen('Export as PDF')
      await userEvent.keyboard('{Escape}')
      await expectOpen()
    }))
})

describe('A toast shown from a dialog', () => {
  const withToast = (play) =>
    run(
      <ToastProvider>
        <Sharing />
      </ToastProvider>,
      async () => {
        await userEvent.click(button('Share'))
        await userEvent.click(button('Turn off link'))
        await play()
        expect(toastRegion()).toBeNull()
      },
    )
  async function undo() {
    await waitFor(() => expect(isClickable(button('Undo'))).toBe(true))
    await userEvent.click(button('Undo'))
    expect(screen.getByText('Link sharing is on')).toBeInTheDocument()
  }

  test('is announced inside it, and can be clicked', () =>
    withToast(async () => {
      await waitFor(() => expect(screen.getByRole('log')).toHaveTextContent('Link turned off.'))
      expect(screen.getByRole('dialog')).toContainElement(screen.getByRole('log'))
      await undo()
      await expectOpen('Share')
      expect(button('Turn off link')).toHaveFocus()
    }))

  test('can be clicked over a second dialog', () =>
    withToast(async () => {
      await userEvent.click(button('Who has access'))
      await undo()
      await expectOpen('Share', 'Who has access')
    }))

  test('can be clicked after a second dialog has opened and closed', () =>
    withToast(async () => {
      await userEvent.click(button('Who has access'))
      await userEvent.keyboard('{Escape}')
      await undo()
      await expectOpen('Share')
    }))

  test('can be clicked after the dialog has closed', () =>
    withToast(async () => {
      await userEvent.keyboard('{Escape}')
      await expectOpen()
      await undo()
    }))

  test('is in the dialog’s Tab order, and takes the first Escape', () =>
    withToast(async () => {
      await userEvent.keyboard('{Shift>}{Tab}{/Shift}')
      expect(button('Dismiss')).toHaveFocus()
      await userEvent.keyboard('{Tab}')
      expect(button('Turn on link')).toHaveFocus()
      await userEvent.keyboard('{F8}{Escape}')
      await expectOpen('Share')
      expect(button('Turn on link')).toHaveFocus()
    }))
})

test('A toast finds the top of any modal dialogs, whatever their order in the page', () => {
  function Save() {
    const toast = useToast()
    return <button onClick={() => toast.show({ message: 'Saved' })}>Save</button>
  }
  const page = (
    <ToastProvider>
      <dialog aria-label="Upper" style={{ transform: 'scale(1)', overflow: 'hidden' }}>
        <Save />
      </dialog>
      <dialog aria-label="Lower" />
    </ToastProvider>
  )
  return run(page, () =>
    withClock(async (clock) => {
      for (const name of ['Lower', 'Upper']) screen.getByLabelText(name).showModal()
      await userEvent.click(button('Save'))
      await userEvent.hover(button('Dismiss'))
      await clock.advance(60_000)
      await userEvent.click(button('Dismiss'))
      await userEvent.click(button('Save'))
      await clock.advance(5000)
      expect(toastRegion()).toBeNull()
    }),
  )
})

test('A server renders open overlays without their content', () => {
  const html = renderToString(
    <ToastProvider>
      <Dialog title="Hidden" defaultOpen />
      <Tooltip content="Hidden" defaultOpen>
        {(props) => <button {...props}>Shown</button>}
      </Tooltip>
    </ToastProvider>,
  )
  expect(html).toContain('Shown')
  expect(html).not.toContain('Hidden')
})
