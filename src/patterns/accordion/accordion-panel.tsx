'use client'

import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react'
import { useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { activeElementOf, findById } from '../../lib/dom'
import { useReveal } from '../../lib/reveal'
import { useMergedRefs } from '../merge-refs'
import styles from './accordion.module.css'
import { ItemContext } from './context'

export type AccordionPanelProps = Omit<ComponentProps<'div'>, 'id'>

/** The content of an item. It stays mounted while closed, so nothing typed in it is lost. */
export function AccordionPanel({ ref, className, ...props }: AccordionPanelProps): ReactNode {
  const { open, toggle, panelId, triggerId } = useRequiredContext(
    ItemContext,
    'AccordionPanel',
    'AccordionItem',
  )
  const panel = useRef<HTMLDivElement>(null)
  const mergedRef = useMergedRefs(ref, panel)

  useReveal(panel, () => {
    if (!open) toggle?.()
  })

  // A button in the panel, such as Continue, can close it.
  useLayoutEffect(() => {
    if (open || !panel.current?.contains(activeElementOf(panel.current))) return
    findById(panel.current, triggerId)?.focus()
  }, [open, triggerId])

  return (
    <div
      role="region"
      aria-labelledby={triggerId}
      {...props}
      ref={mergedRef}
      id={panelId}
      hidden={!open}
      data-state={open ? 'open' : 'closed'}
      className={cx(styles.panel, className)}
    />
  )
}
