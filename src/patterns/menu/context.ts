import { createContext } from 'react'
import { findParts } from '../../lib/compound'

/** The item that takes the focus as the menu opens. */
export type InitialFocus = 'first' | 'last'

export interface MenuState {
  open: boolean
  initialFocus: InitialFocus | null
  buttonId: string
  listId: string
  button: HTMLElement | null
  list: HTMLElement | null
  setButton: (element: HTMLElement | null) => void
  setList: (element: HTMLElement | null) => void
  openAt: (initialFocus: InitialFocus) => void
  /** Closes the menu and puts the focus on its button. */
  close: () => void
  /** Closes the menu because the user has turned to something else, or its button has gone. */
  dismiss: () => void
}

export const MenuContext = createContext<MenuState | null>(null)

/** The same state, but only inside the list, so that a misplaced item gets a clear error. */
export const MenuListContext = createContext<MenuState | null>(null)

export function findItems(list: Element): HTMLElement[] {
  return findParts(list, '[role^="menuitem"]', '[role="menu"]')
}

export function focusItem(list: HTMLElement, initialFocus: InitialFocus): void {
  const target = findItems(list).at(initialFocus === 'first' ? 0 : -1) ?? list
  target.focus()
}
