'use client'

import { useId, useState, type ReactNode } from 'react'
import { useControllableState } from '../../lib/use-controllable-state'
import { focusItem, MenuContext, type InitialFocus, type MenuState } from './context'

export interface MenuProps {
  /** Whether it is open, when the parent owns the state. */
  open?: boolean
  /** Whether it starts open, when it owns the state. */
  defaultOpen?: boolean
  /** Called with the state that the user asked for. */
  onOpenChange?: (open: boolean) => void
  /** A `MenuButton` and a `MenuList`. */
  children: ReactNode
}

/** A button that opens a list of actions. It renders no element of its own. */
export function Menu({
  open: openProp,
  defaultOpen = false,
  onOpenChange,
  children,
}: MenuProps): ReactNode {
  const [open, setOpen] = useControllableState({
    value: openProp,
    defaultValue: defaultOpen,
    onChange: onOpenChange,
  })
  const id = useId()
  const [button, setButton] = useState<HTMLElement | null>(null)
  const [list, setList] = useState<HTMLElement | null>(null)

  // A menu that is open from the start does not take the focus, because the user did not open it.
  const [initialFocus, setInitialFocus] = useState<InitialFocus | null>(open ? null : 'first')
  const [wasOpen, setWasOpen] = useState(open)
  if (open !== wasOpen) {
    setWasOpen(open)
    if (!open) setInitialFocus('first')
  }

  const state: MenuState = {
    open,
    initialFocus,
    buttonId: `${id}-button`,
    listId: `${id}-list`,
    button,
    list,
    setButton,
    setList,
    openAt(next) {
      if (list) focusItem(list, next)
      setInitialFocus(next)
      setOpen(true)
    },
    close() {
      button?.focus({ preventScroll: true })
      setOpen(false)
    },
    dismiss: () => setOpen(false),
  }
  return <MenuContext value={state}>{children}</MenuContext>
}
