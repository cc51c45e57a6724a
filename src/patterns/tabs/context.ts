import { createContext } from 'react'

export interface TabsState {
  id: string
  orientation: 'horizontal' | 'vertical'
  activation: 'automatic' | 'manual'
  selected: string | undefined
  /** The one tab that the Tab key stops on. */
  tabStop: string | undefined
  select: (value: string) => void
  setList: (element: HTMLElement | null) => void
}

export const TabsContext = createContext<TabsState | null>(null)

/** The same state, but only inside the list, so that a misplaced tab gets a clear error. */
export const TabListContext = createContext<TabsState | null>(null)
