'use client'

import type { ComponentProps, MouseEvent, ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { isFromPortal } from '../../lib/dom'
import { MenuListContext } from './context'
import styles from './menu.module.css'
import { useItem } from './use-item'

export interface MenuItemProps extends Omit<ComponentProps<'div'>, 'onSelect'> {
  /** Called when the item is chosen, once the focus is back on the menu's button. */
  onSelect?: () => void
  /** It can still be reached and read, but not chosen. @default false */
  disabled?: boolean
  /** What typeahead matches, if not the item's own text. */
  textValue?: string
  /** Whether choosing it closes the menu. @default true */
  closeOnSelect?: boolean
}

interface ItemProps extends MenuItemProps {
  /** The component's name, for the error about a misplaced part. */
  part: string
}

/** What a plain item shares with a checkbox and a radio. */
export function Item({
  part,
  onSelect,
  closeOnSelect = true,
  onClick,
  ...props
}: ItemProps): ReactNode {
  const menu = useRequiredContext(MenuListContext, part, 'MenuList')
  const itemProps = useItem(props)

  function choose(event: MouseEvent): void {
    if (isFromPortal(event)) return
    // Focus moves first, so a dialog that `onSelect` opens has the button to return to.
    if (closeOnSelect) menu.close()
    onSelect?.()
  }

  return (
    <div {...itemProps} onClick={props.disabled ? undefined : composeHandlers(onClick, choose)} />
  )
}

/** One action. */
export function MenuItem(props: MenuItemProps): ReactNode {
  return <Item {...props} part="MenuItem" role="menuitem" />
}

/** A line between groups of items. */
export function MenuSeparator({ className, ...props }: ComponentProps<'hr'>): ReactNode {
  useRequiredContext(MenuListContext, 'MenuSeparator', 'MenuList')
  return <hr {...props} className={cx(styles.separator, className)} />
}
