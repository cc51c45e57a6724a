'use client'

import { useRef, useState, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { partForKey, useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { useMergedRefs } from '../merge-refs'
import { TabListContext, TabsContext, type TabsState } from './context'
import { reachableTabs, readTabs } from './dom'
import styles from './tabs.module.css'
import { useOverflowCue } from './use-overflow-cue'

export type TabListProps = ComponentProps<'div'>

/** Scrolls the list alone. `scrollIntoView` would move the page too. */
function scrollToTab(list: Element, tab: Element): void {
  const view = list.getBoundingClientRect()
  const { left, right } = tab.getBoundingClientRect()
  list.scrollLeft += Math.min(0, left - view.left) + Math.max(0, right - view.right)
}

function arrowKeysFor(list: Element, orientation: TabsState['orientation']): [string, string] {
  if (orientation === 'vertical') return ['ArrowUp', 'ArrowDown']
  const rtl = getComputedStyle(list).direction === 'rtl'
  return rtl ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight']
}

/** Holds the tabs. Name it with `aria-label` or `aria-labelledby`. */
export function TabList({ ref, className, onKeyDown, ...props }: TabListProps): ReactNode {
  const tabs = useRequiredContext(TabsContext, 'TabList', 'Tabs')
  const listRef = useRef<HTMLDivElement>(null)
  const mergedRef = useMergedRefs(ref, useMergedRefs<HTMLDivElement>(listRef, tabs.setList))
  // Takes the place of a tab stop that CSS hides, or Tab would skip the whole list.
  const [firstShown, setFirstShown] = useState<string>()
  const scrolledTo = useRef<string>(undefined)

  useOverflowCue(listRef, (list) => {
    const values = reachableTabs(list).map(({ value }) => value)
    const first = values.some((value) => value === tabs.tabStop) ? undefined : values[0]
    if (first !== firstShown) setFirstShown(first)

    // A hidden list cannot be measured, so this waits until it shows.
    const selected = readTabs(list).find(({ value, shown }) => shown && value === tabs.selected)
    const target = list.clientWidth > 0 ? selected : undefined
    if (target && target.value !== scrolledTo.current) scrollToTab(list, target.element)
    scrolledTo.current = target?.value
  })

  function handleKeyDown(event: KeyboardEvent): void {
    const enabled = reachableTabs(event.currentTarget)
    const elements = enabled.map((tab) => tab.element)
    const target = partForKey(event, elements, arrowKeysFor(event.currentTarget, tabs.orientation))
    const next = enabled.find((tab) => tab.element === target)
    if (!next) return
    event.preventDefault()
    next.element.focus()
    // Focusing does not scroll a tab that is partly in view, which would cut off its focus ring.
    scrollToTab(event.currentTarget, next.element)
    if (tabs.activation === 'automatic') tabs.select(next.value)
  }

  return (
    <TabListContext value={{ ...tabs, tabStop: firstShown ?? tabs.tabStop }}>
      <div
        {...props}
        ref={mergedRef}
        role="tablist"
        // It takes the focus when the last tab is removed.
        tabIndex={-1}
        aria-orientation={tabs.orientation}
        className={cx(styles.list, className)}
        onKeyDown={composeHandlers(onKeyDown, handleKeyDown)}
      />
    </TabListContext>
  )
}
