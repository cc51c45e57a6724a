'use client'

import { use, useRef, useState, type ComponentProps, type ReactNode } from 'react'
import { useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { findById } from '../../lib/dom'
import { MountPanelsContext, useReveal } from '../../lib/reveal'
import { useMergedRefs } from '../merge-refs'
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
  ref,
  className,
  children,
  ...props
}: TabPanelProps): ReactNode {
  const tabs = useRequiredContext(TabsContext, 'TabPanel', 'Tabs')
  const selected = value === tabs.selected
  const [visited, setVisited] = useState(selected)
  if (selected && !visited) setVisited(true)
  const mounted =
    use(MountPanelsContext) ||
    selected ||
    mount === 'always' ||
    (mount === 'once-selected' && visited)

  const tabId = partId(tabs.id, 'tab', value)
  const panel = useRef<HTMLDivElement>(null)
  const mergedRef = useMergedRefs(ref, panel)
  useReveal(panel, () => {
    const tab = panel.current && findById(panel.current, tabId)
    if (!selected && tab?.matches(':not([aria-disabled], [hidden])')) tabs.select(value)
  })

  return (
    <div
      tabIndex={0}
      {...props}
      ref={mergedRef}
      role="tabpanel"
      id={partId(tabs.id, 'panel', value)}
      aria-labelledby={tabId}
      hidden={!selected}
      data-state={selected ? 'active' : 'inactive'}
      className={cx(styles.panel, className)}
    >
      {mounted && children}
    </div>
  )
}
