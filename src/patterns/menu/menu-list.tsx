'use client'

import type { Placement } from '@floating-ui/react-dom'
import { useLayoutEffect, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { partForKey, useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { useMergedRefs } from '../merge-refs'
import { focusItem, findItems, MenuContext, MenuListContext, type MenuState } from './context'
import styles from './menu.module.css'
import { usePopover } from './use-popover'
import { useTypeahead } from './use-typeahead'

export interface MenuListProps extends Omit<ComponentProps<'div'>, 'id'> {
  /** Where it opens if there is room. Start and end follow the direction of the text. @default bottom-start */
  placement?: Placement
}

/** The popup that holds the items. It is mounted only while the menu is open. */
export function MenuList(props: MenuListProps): ReactNode {
  const menu = useRequiredContext(MenuContext, 'MenuList', 'Menu')
  return menu.open ? <OpenList {...props} menu={menu} /> : null
}

function OpenList({
  menu,
  placement = 'bottom-start',
  ref,
  className,
  style,
  onKeyDown,
  ...props
}: MenuListProps & { menu: MenuState }): ReactNode {
  const { button, list, initialFocus } = menu
  const mergedRef = useMergedRefs<HTMLDivElement>(ref, menu.setList)
  const { floatingStyles, isPositioned } = usePopover(menu, placement)
  const typeahead = useTypeahead()

  // Only a list that has its final size can scroll to its last item.
  useLayoutEffect(() => {
    if (list && initialFocus && isPositioned) focusItem(list, initialFocus)
  }, [list, initialFocus, isPositioned])

  function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (event.key === 'Tab') {
      // The browser carries on from the button. Going backwards, the button is the destination.
      if (event.shiftKey) event.preventDefault()
      menu.close()
      return
    }
    const items = findItems(event.currentTarget)
    const next = partForKey(event, items) ?? typeahead(event, items)
    if (next) next.focus()
    else if (event.key === 'Escape') menu.close()
    else if (event.key !== 'Enter' && event.key !== ' ') return
    else if (!event.repeat) items.find((item) => item === event.target)?.click()

    // The key was handled here: a dialog around the menu must not close on the same Escape.
    event.preventDefault()
    event.stopPropagation()
  }

  return (
    <MenuListContext value={menu}>
      <div
        aria-labelledby={props['aria-label'] ? undefined : (button?.id ?? menu.buttonId)}
        {...props}
        ref={mergedRef}
        id={menu.listId}
        role="menu"
        popover="manual"
        tabIndex={-1}
        className={cx(styles.list, className)}
        style={{ ...floatingStyles, ...style }}
        onKeyDown={composeHandlers(onKeyDown, handleKeyDown)}
      />
    </MenuListContext>
  )
}
