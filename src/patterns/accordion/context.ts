import { createContext } from 'react'
import { findParts } from '../../lib/compound'

export type HeadingLevel = 1 | 2 | 3 | 4 | 5 | 6

export interface AccordionState {
  headingLevel: HeadingLevel
  openValues: readonly string[]
  collapsible: boolean
  toggle: (value: string) => void
}

export interface ItemState {
  headingLevel: HeadingLevel
  triggerId: string
  panelId: string
  open: boolean
  disabled: boolean
  /** Absent when the item cannot change: it is disabled, or has to stay open. */
  toggle: (() => void) | undefined
}

export const AccordionContext = createContext<AccordionState | null>(null)
export const ItemContext = createContext<ItemState | null>(null)

/** The triggers of the accordion that this part belongs to. */
export function findTriggers(part: Element): HTMLElement[] {
  const root = part.closest('[data-accordion]')
  return root ? findParts(root, '[data-accordion-trigger]', '[data-accordion]') : []
}
