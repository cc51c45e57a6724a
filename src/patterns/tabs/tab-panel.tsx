'use client'

import { useState, type ComponentProps, type ReactNode } from 'react'
import { useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { TabsContext } from './context'
import { partId } from './dom'
import styles from './tabs.module.css'

export interface TabPanelProps extends Omit<ComponentProps<'div'>, 'id'> {
  /** Pairs it with the `Tab` of the same value. */
  value: string
  /** When its children are mounted. By default they wait for the first visit, and then stay. */
  mount?: 'once-selected' | 'while-selected' | 'always'
}

/** The content of one tab. */
export function TabPanel({
  value,
  mount = 'once-selected',
  className,
  children,
  ...props
}: TabPanelProps): ReactNode {
  const tabs = useRequiredContext(TabsContext, 'TabPanel', 'Tabs')
  const selected = value === tabs.selected
  const [visited, setVisited] = useState(selected)
  if (selected && !visited) setVisited(true)
  const mounted = selected || mount === 'always' || (mount === 'once-selected' && visited)

  return (
    <div
      tabIndex={0}
      {...props}
      role="tabpanel"
      id={partId(tabs.id, 'panel', value)}
      aria-labelledby={partId(tabs.id, 'tab', value)}
      hidden={!selected}
      className={cx(styles.panel, className)}
    >
      {mounted && children}
    </div>
  )
}
