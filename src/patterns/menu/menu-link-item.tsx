'use client'

import type { ComponentProps, MouseEvent, ReactNode } from 'react'
import { useRequiredContext } from '../../lib/compound'
import { Slot } from '../slot'
import { MenuListContext } from './context'
import type { MenuItemProps } from './menu-item'
import { useItem } from './use-item'

export interface MenuLinkItemProps
  extends ComponentProps<'a'>, Pick<MenuItemProps, 'disabled' | 'textValue'> {
  /** Gives its props to its child, such as a router's link, in place of rendering an `<a>`. */
  asChild?: boolean
}

function cancel(event: MouseEvent): void {
  event.preventDefault()
  event.stopPropagation()
}

/** A link. It closes the menu when it is followed. */
export function MenuLinkItem({ asChild = false, ...props }: MenuLinkItemProps): ReactNode {
  const menu = useRequiredContext(MenuListContext, 'MenuLinkItem', 'MenuList')
  const itemProps = useItem(props)
  const Link = asChild ? Slot<HTMLAnchorElement> : 'a'
  const handlers = props.disabled
    ? { onClickCapture: cancel, onAuxClickCapture: cancel }
    : { onClick: menu.close }

  // Around the link, because a router prevents the default, which would cancel a merged handler.
  return (
    <div role="none" {...handlers}>
      <Link {...itemProps} role="menuitem" />
    </div>
  )
}
