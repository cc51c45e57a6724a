'use client'

import { useId, type ComponentProps, type ReactNode } from 'react'
import { moveFocusOnUnmount, neighboursOf, useRequiredContext } from '../../lib/compound'
import { useMergedRefs } from '../merge-refs'
import { AccordionContext, ItemContext, findTriggers, type ItemState } from './context'

export interface AccordionItemProps extends ComponentProps<'div'> {
  /** Names it in the accordion's value. Any text will do. */
  value: string
  /** Its heading can still be reached and read, but does nothing. */
  disabled?: boolean
}

function keepFocusInAccordion(item: HTMLDivElement): () => void {
  return () =>
    moveFocusOnUnmount(item, () => {
      const triggers = findTriggers(item)
      const own = triggers.find((trigger) => item.contains(trigger))
      return own ? neighboursOf(own, triggers) : []
    })
}

/** One section. Holds an `AccordionTrigger` and an `AccordionPanel`. */
export function AccordionItem({
  value,
  disabled = false,
  ref,
  ...props
}: AccordionItemProps): ReactNode {
  const mergedRef = useMergedRefs(ref, keepFocusInAccordion)
  // #region item
  const accordion = useRequiredContext(AccordionContext, 'AccordionItem', 'Accordion')
  const id = useId()
  const open = accordion.openValues.includes(value)
  const locked = disabled || (open && !accordion.collapsible)
  const item: ItemState = {
    headingLevel: accordion.headingLevel,
    triggerId: `${id}-trigger`,
    panelId: `${id}-panel`,
    open,
    disabled,
    toggle: locked ? undefined : () => accordion.toggle(value),
  }
  // #endregion

  return (
    <ItemContext value={item}>
      <div {...props} ref={mergedRef} data-state={open ? 'open' : 'closed'} />
    </ItemContext>
  )
}
