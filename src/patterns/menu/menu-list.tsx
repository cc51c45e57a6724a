'use client'

import type { Placement } from '@floating-ui/react-dom'
import { useLayoutEffect, type ComponentProps, type KeyboardEvent, type ReactNode } from 'react'
import { composeHandlers } from '../../lib/compose-handlers'
import { partForKey, useRequiredContext } from '../../lib/compound'
import { cx } from '../../lib/cx'
import { isFromField, isFromPortal } from '../../lib/dom'
import { isComposing } from '../../lib/is-composing'
import { usePresence, WhileOpen, type Presence } from '../../lib/use-presence'
import { useMergedRefs } from '../merge-refs'
import { focusItem, findItems, MenuContext, MenuListContext, type MenuState } from './context'
import styles from './menu.module.css'
import { useDismiss } from './use-dismiss'
import { useHoverFocus } from './use-hover-focus'
import { usePopover } from './use-popover'
import { useTypeahead } from './use-typeahead'

export interface MenuListProps extends Omit<ComponentProps<'div'>, 'id'> {
  /** Where it opens if there is room. Start and end follow the direction of the text. @default bottom-start */
  placement?: Placement
}

/** The popup that holds the items. It is mounted only while the menu is open. */
export function MenuList(props: MenuListProps): ReactNode {
  const menu = useRequiredContext(MenuContext, 'MenuList', 'Menu')
  const presence = usePresence(menu.open)
  return presence.present ? <OpenList {...props} menu={menu} presence={presence} /> : null
}

function OpenList({
  menu,
  presence,
  placement = 'bottom-start',
  ref,
  className,
  style,
  onKeyDown,
  onPointerMove,
  children,
  ...props
}: MenuListProps & { menu: MenuState; presence: Presence }): ReactNode {
  const { open, button, list, initialFocus } = menu
  const { show, floatingStyles, isPositioned } = usePopover(menu, placement)
  const mergedRef = useMergedRefs<HTMLDivElement>(ref, useMergedRefs(show, presence.ref))
  const markInside = useDismiss(menu)
  const typeahead = useTypeahead()
  const focusHovered = useHoverFocus()

  // Only a list that has its final size can scroll to its last item.
  useLayoutEffect(() => {
    if (open && list && initialFocus && isPositioned) focusItem(list, initialFocus)
  }, [open, list, initialFocus, isPositioned])

  function handleKeyDown(event: KeyboardEvent<HTMLElement>): void {
    if (isFromPortal(event) || isComposing(event)) return
    if (event.key === 'Tab') {
      // The browser carries on from the button. Going backwards, the button is the destination.
      if (event.shiftKey) event.preventDefault()
      menu.close()
      return
    }
    // Left and Right do nothing here, and must not move a tab list or a toolbar around the menu.
    if (event.key.startsWith('Arrow')) event.stopPropagation()
    if (isFromField(event) && event.key !== 'Escape') return
    const items = findItems(event.currentTarget)
    const next = partForKey(event, items) ?? typeahead(event, items)
    if (next) next.focus()
    else if (event.key === 'Escape') menu.close()
    else if (event.key !== 'Enter' && event.key !== ' ') return
    else if (!event.repeat) {
      const item = items.find((each) => each === event.target)
      // The browser follows a link itself, in a new tab if a modifier asks for one.
      if (event.key === 'Enter' && item?.matches('a[href]')) {
        event.stopPropagation()
        return
      }
      item?.click()
    }

    // The key was handled here: a dialog around the menu must not close on the same Escape.
    event.preventDefault()
    event.stopPropagation()
  }

  return (
    <MenuListContext value={menu}>
      <div
        aria-labelledby={props['aria-label'] ? undefined : (button?.id ?? menu.buttonId)}
        {...props}
        {...presence.props}
        ref={mergedRef}
        id={menu.listId}
        role="menu"
        popover="manual"
        tabIndex={-1}
        className={cx(styles.list, className)}
        style={{ ...floatingStyles, ...style }}
        onKeyDown={composeHandlers(onKeyDown, handleKeyDown)}
        onPointerMove={composeHandlers(onPointerMove, focusHovered)}
        onPointerDownCapture={(event) => {
          markInside(event)
          props.onPointerDownCapture?.(event)
        }}
        onFocusCapture={(event) => {
          markInside(event)
          props.onFocusCapture?.(event)
        }}
      >
        <WhileOpen open={open} render={() => children} />
      </div>
    </MenuListContext>
  )
}
