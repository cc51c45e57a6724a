'use client'

import type { ComponentProps, KeyboardEvent, MouseEvent, ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { clickOnKey, partForKey, useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { isFromPortal } from '../../lib/dom'
import { Icon } from '../../ui/icon'
import { Slot } from '../slot'
import styles from './accordion.module.css'
import { ItemContext, findTriggers } from './context'

export interface AccordionTriggerProps extends Omit<ComponentProps<'button'>, 'id' | 'disabled'> {
  /** Makes its one child the button. No chevron is added. */
  asChild?: boolean
}

function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
  clickOnKey(event)
  const next = partForKey(event, findTriggers(event.currentTarget))
  if (!next) return
  event.preventDefault()
  next.focus()
}

/** The heading of an item, and the button in it. Props go to the button. */
export function AccordionTrigger({
  asChild = false,
  className,
  children,
  onClick,
  onKeyDown,
  ...props
}: AccordionTriggerProps): ReactNode {
  const item = useRequiredContext(ItemContext, 'AccordionTrigger', 'AccordionItem')
  const Heading = `h${item.headingLevel}` as const
  const Element = asChild ? Slot : 'button'

  function handleClick(event: MouseEvent): void {
    if (!isFromPortal(event)) item.toggle?.()
  }

  return (
    <Heading className={styles.heading}>
      <Element
        {...(asChild && { role: 'button', tabIndex: 0 })}
        {...props}
        type="button"
        id={item.triggerId}
        aria-controls={item.panelId}
        aria-expanded={item.open}
        aria-disabled={!item.toggle || undefined}
        data-disabled={item.disabled || undefined}
        data-state={item.open ? 'open' : 'closed'}
        data-accordion-trigger=""
        className={cx(styles.trigger, className)}
        onClick={item.toggle && composeHandlers(onClick, handleClick)}
        onKeyDown={composeHandlers(onKeyDown, handleKeyDown)}
      >
        {asChild ? (
          children
        ) : (
          <>
            <span className={styles.label}>{children}</span>
            <Icon name="chevron-down" className={styles.chevron} />
          </>
        )}
      </Element>
    </Heading>
  )
}
