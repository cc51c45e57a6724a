'use client'

import { useId, useState, type ComponentProps, type ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { cx } from '../../lib/cx'
import { activeElementOf } from '../../lib/dom'
import { useControllableState } from '../../lib/use-controllable-state'
import { TabsContext } from './context'
import { findPartContaining } from './dom'
import styles from './tabs.module.css'
import { useSelection } from './use-selection'

export interface TabsProps extends ComponentProps<'div'> {
  /** The selected tab, when the parent owns the state. */
  value?: string
  /** The tab that starts selected. Without it, the first is selected after mounting. */
  defaultValue?: string
  /** Called with the tab that the user asked for, or the neighbour of a removed or disabled one. */
  onValueChange?: (value: string) => void
  /** How the tabs are laid out, and so which arrow keys move between them. */
  orientation?: 'horizontal' | 'vertical'
  /** Whether an arrow key also selects. Use `manual` if a panel takes time to load. */
  activation?: 'automatic' | 'manual'
}

/** Shows one panel at a time. Holds a `TabList` and a `TabPanel` for each tab. */
export function Tabs({
  value,
  defaultValue,
  onValueChange,
  orientation = 'horizontal',
  activation = 'automatic',
  className,
  onFocus,
  onBlur,
  ...props
}: TabsProps): ReactNode {
  const id = useId()
  const [requested, select] = useControllableState({
    value,
    defaultValue,
    onChange(next) {
      if (next !== undefined) onValueChange?.(next)
    },
  })
  const [list, setList] = useState<HTMLElement | null>(null)
  const [focused, setFocused] = useState<HTMLElement>()
  const selected = useSelection({
    list,
    requested,
    setRequested: select,
    focused,
    onFocusLost: () => setFocused(undefined),
  })
  // The tab stop follows the focus, so that Tab leaves the list from an unselected tab too.
  const tabStop = focused?.matches('[role="tab"]') ? focused.dataset.value : selected

  return (
    <TabsContext value={{ id, orientation, activation, selected, tabStop, select, setList }}>
      <div
        {...props}
        data-orientation={orientation}
        className={cx(styles.tabs, className)}
        onFocus={composeHandlers(onFocus, (event) =>
          setFocused(findPartContaining(event.currentTarget, event.target)),
        )}
        onBlur={composeHandlers(onBlur, (event) => {
          // Switching to another window blurs too, but the focus will come back.
          if (event.target !== activeElementOf(event.target)) setFocused(undefined)
        })}
      />
    </TabsContext>
  )
}
