'use client'

import type { ComponentProps, ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { moveFocusOnUnmount, neighboursOf, useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { useMergedRefs } from '../merge-refs'
import { findItems, MenuListContext } from './context'
import styles from './menu.module.css'

export interface MenuItemProps extends Omit<ComponentProps<'div'>, 'onSelect'> {
  /** Called when the item is chosen, once the focus is back on the menu's button. */
  onSelect?: () => void
  /** It can still be reached and read, but not chosen. */
  disabled?: boolean
  /** What typeahead matches, if not the item's own text. */
  textValue?: string
}

function keepFocusInList(item: HTMLDivElement): () => void {
  return () =>
    moveFocusOnUnmount(item, () => {
      const list = item.closest<HTMLElement>('[role="menu"]')
      return list ? [...neighboursOf<HTMLElement>(item, findItems(list)), list] : []
    })
}

/** One action. */
export function MenuItem({
  onSelect,
  disabled = false,
  textValue,
  ref,
  className,
  onClick,
  onPointerMove,
  ...props
}: MenuItemProps): ReactNode {
  const menu = useRequiredContext(MenuListContext, 'MenuItem', 'MenuList')
  const mergedRef = useMergedRefs(ref, keepFocusInList)

  function choose(): void {
    // Focus moves first, so a dialog that `onSelect` opens has the button to return to.
    menu.close()
    onSelect?.()
  }

  return (
    <div
      {...props}
      ref={mergedRef}
      role="menuitem"
      tabIndex={-1}
      aria-disabled={disabled || undefined}
      data-text-value={textValue}
      className={cx(styles.item, className)}
      onClick={disabled ? undefined : composeHandlers(onClick, choose)}
      // Hovering moves the focus, so that only one item is ever highlighted.
      onPointerMove={composeHandlers(onPointerMove, (event) => {
        if (event.pointerType !== 'touch') event.currentTarget.focus({ preventScroll: true })
      })}
    />
  )
}

/** A line between groups of items. */
export function MenuSeparator({ className, ...props }: ComponentProps<'hr'>): ReactNode {
  useRequiredContext(MenuListContext, 'MenuSeparator', 'MenuList')
  return <hr {...props} className={cx(styles.separator, className)} />
}
