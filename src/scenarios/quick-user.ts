import { fireEvent } from '@testing-library/dom'
import type { User } from './driver'

function fire(act: () => unknown): Promise<void> {
  act()
  return Promise.resolve()
}

const focused = (): Element => document.activeElement ?? document.body

/** Fires only the events that the board listens for. A store's checks are about timing, not about input. */
export const quickUser: User = {
  click: (element) => fire(() => fireEvent.click(element)),
  clear: (element) =>
    fire(() => {
      if (element instanceof HTMLElement) element.focus()
      fireEvent.input(element, { target: { value: '' } })
    }),
  paste: (value) => fire(() => fireEvent.input(focused(), { target: { value } })),
  keyboard: (keys) => fire(() => fireEvent.keyDown(focused(), { key: keys.slice(1, -1) })),
  selectOptions: (element, value) => fire(() => fireEvent.change(element, { target: { value } })),
}
