import { fireEvent } from 'storybook/test'
import { pageIdle } from 'react-pattern-catalog/mocks'

type SendEvent = (x: number, y: number, init?: PointerEventInit) => Promise<void>

/** One pointer over `surface`. user-event has no pen and cannot cancel, so this sends the events. */
export function simulatePointer(
  surface: Element,
  pointerType: 'mouse' | 'pen' | 'touch',
  pointerId: number,
): Record<'down' | 'drag' | 'hover' | 'up' | 'cancel' | 'leave', SendEvent> {
  const act =
    (type: string, defaults: PointerEventInit = {}): SendEvent =>
    async (x, y, init) => {
      const { left, top } = surface.getBoundingClientRect()
      const event = {
        pointerType,
        pointerId,
        clientX: left + x,
        clientY: top + y,
        ...defaults,
        ...init,
      }
      await fireEvent(
        surface,
        new PointerEvent(type, { bubbles: true, cancelable: true, ...event }),
      )
      // Otherwise a check that nothing has changed could pass before React has rendered.
      await pageIdle()
    }
  return {
    down: act('pointerdown', { buttons: 1 }),
    drag: act('pointermove', { buttons: 1 }),
    hover: act('pointermove'),
    up: act('pointerup'),
    cancel: act('pointercancel'),
    // React derives its leave event from this one.
    leave: act('pointerout', { relatedTarget: document.body }),
  }
}
