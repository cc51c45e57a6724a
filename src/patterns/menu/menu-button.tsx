'use client'

import type { KeyboardEvent, ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { clickOnKey, useRequiredContext } from '../../lib/compound'
import { Button, type ButtonProps } from '../../ui/button'
import { useMergedRefs } from '../merge-refs'
import { Slot } from '../slot'
import { MenuContext } from './context'

export interface MenuButtonProps extends ButtonProps {
  /** Gives its props to its child, a button of your own, in place of rendering one. */
  asChild?: boolean
}

/** Opens the menu, and gives it its name. */
export function MenuButton({
  asChild = false,
  ref,
  onClick,
  onKeyDown,
  ...props
}: MenuButtonProps): ReactNode {
  const menu = useRequiredContext(MenuContext, 'MenuButton', 'Menu')
  const mergedRef = useMergedRefs<HTMLButtonElement>(ref, menu.setButton)

  const Trigger = asChild ? Slot<HTMLButtonElement> : Button

  function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault()
      menu.openAt(event.key === 'ArrowDown' ? 'first' : 'last')
    } else if (event.key === 'Escape' && menu.open) {
      event.preventDefault()
      event.stopPropagation()
      menu.close()
    } else if (event.repeat && (event.key === 'Enter' || event.key === ' ')) {
      // The key that chose an item is still down, and must not open the menu again.
      event.preventDefault()
    } else clickOnKey(event)
  }

  return (
    <Trigger
      type="button"
      id={menu.buttonId}
      {...props}
      ref={mergedRef}
      aria-haspopup="menu"
      aria-expanded={menu.open}
      aria-controls={menu.open ? menu.listId : undefined}
      onClick={composeHandlers(onClick, () => (menu.open ? menu.close() : menu.openAt('first')))}
      onKeyDown={composeHandlers(onKeyDown, handleKeyDown)}
    />
  )
}
