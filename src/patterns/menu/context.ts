import { createContext } from 'react'
import { findParts } from '../../lib/compound'

/** The item that takes the focus as the menu opens. */
export type Entry = 'first' | 'last'

export interface MenuState {
  open: boolean
  entry: Entry | null
  buttonId: string
  listId: string
  button: HTMLElement | null
  list: HTMLElement | null
  setButton: (element: HTMLElement | null) => void
  setList: (element: HTMLElement | null) => void
  openAt: (entry: Entry) => void
  /** Closes the menu and puts the focus on its button. */
  close: () => void
  /** Closes the menu because the user has gone elsewhere. */
  dismiss: () => void
}

export const MenuContext = createContext<MenuState | null>(null)

/** The same state, but only inside the list, so that a stray item can be told where it belongs. */
export const MenuListContext = createContext<MenuState | null>(null)

export function itemsIn(list: Element): HTMLElement[] {
  return findParts(list, '[role="menuitem"]', '[role="menu"]')
}

export function focusEntry(list: HTMLElement, entry: Entry): void {
  const target = itemsIn(list).at(entry === 'first' ? 0 : -1) ?? list
  target.focus()
}
