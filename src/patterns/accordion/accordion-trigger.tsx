'use client'

import type { ComponentProps, KeyboardEvent, ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { partForKey, useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { Icon } from '../../ui/icon'
import styles from './accordion.module.css'
import { ItemContext, findTriggers } from './context'

export type AccordionTriggerProps = Omit<ComponentProps<'button'>, 'id' | 'disabled'>

function moveFocus(event: KeyboardEvent): void {
  const next = partForKey(event, findTriggers(event.currentTarget))
  if (!next) return
  event.preventDefault()
  next.focus()
}

/** The heading of an item, and the button in it. Props go to the button. */
export function AccordionTrigger({
  className,
  children,
  onClick,
  onKeyDown,
  ...props
}: AccordionTriggerProps): ReactNode {
  const item = useRequiredContext(ItemContext, 'AccordionTrigger', 'AccordionItem')
  const Heading = `h${item.headingLevel}` as const
  return (
    <Heading className={styles.heading}>
      <button
        {...props}
        type="button"
        id={item.triggerId}
        aria-controls={item.panelId}
        aria-expanded={item.open}
        aria-disabled={!item.toggle || undefined}
        data-disabled={item.disabled || undefined}
        data-accordion-trigger=""
        className={cx(styles.trigger, className)}
        onClick={item.toggle && composeHandlers(onClick, item.toggle)}
        onKeyDown={composeHandlers(onKeyDown, moveFocus)}
      >
        <span className={styles.label}>{children}</span>
        <Icon name="chevron-down" className={styles.chevron} />
      </button>
    </Heading>
  )
}
