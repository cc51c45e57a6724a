import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Portal } from 'react-pattern-catalog/patterns/portal'
import { click } from '#stories/support/testing/real-pointer'
import { Actions, Hint, Settings, Toasts } from './overlays'
import {
  find,
  MENU,
  observed,
  openDialog,
  openMenu,
  openToast,
  openTooltip,
  run,
  TOAST,
  TOOLTIP,
} from './test-helpers'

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
        await userEvent.keyboard('m c{Home}x')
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
        await userEvent.keyboard('{ArrowRight}')
        expect(onKeyDown).not.toHaveBeenCalled()
      },
    )
  })
})
