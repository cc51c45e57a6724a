import { fireEvent } from '@testing-library/dom'
import type { ScenarioUser } from './driver'

function fire(act: () => unknown): Promise<void> {
  act()
  return Promise.resolve()
}

const focused = (): Element => document.activeElement ?? document.body

/** A character, or a key's name in braces. */
function pressKey(key: string): void {
  const element = focused()
  if (key.startsWith('{')) fireEvent.keyDown(element, { key: key.slice(1, -1) })
  else if (element instanceof HTMLInputElement)
    fireEvent.input(element, { target: { value: element.value + key } })
}

/** Fires only the events that the board listens for. A store's checks are about timing, not about input. */
export const fireEventUser: ScenarioUser = {
  click: (element) =>
    fire(() => {
      if (element instanceof HTMLInputElement) element.focus()
      fireEvent.click(element)
    }),
  clear: (element) =>
    fire(() => {
      if (element instanceof HTMLElement) element.focus()
      fireEvent.input(element, { target: { value: '' } })
    }),
  paste: (value) => fire(() => fireEvent.input(focused(), { target: { value } })),
  keyboard: (keys) => fire(() => keys.match(/\{\w+\}|./gu)?.forEach(pressKey)),
  selectOptions: (element, value) => fire(() => fireEvent.change(element, { target: { value } })),
}
