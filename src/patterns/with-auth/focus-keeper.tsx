'use client'

import { useLayoutEffect, useRef, type ReactNode } from 'react'
import { activeElementOf, isFocusLost, isVisible } from '../../lib/dom'
import styles from './with-auth.module.css'

interface FocusKeeperProps {
  /** Changes when the children are swapped for others. */
  view: string
  children: ReactNode
}

/** Moves the focus only when a new view removes or hides the focused element. */
export function FocusKeeper({ view, children }: FocusKeeperProps): ReactNode {
  const wrapper = useRef<HTMLDivElement>(null)
  const focused = useRef<HTMLElement>(null)
  const focusedInLastView = useRef<HTMLElement>(null)

  useLayoutEffect(() => {
    const [last, earlier] = [focused.current, focusedInLastView.current]
    focusedInLastView.current = last
    const root = wrapper.current
    if (!root || !last) return
    const active = activeElementOf(root)
    const lost = isFocusLost(root) || active === root || (active !== null && !isVisible(active))
    if (!lost) return

    const field = root.querySelector<HTMLElement>('[data-sign-in-start]')
    const target = field ?? (earlier && isVisible(earlier) ? earlier : root)
    target.focus()
    // The element from before an expiry may have been disabled since.
    if (activeElementOf(target) !== target) root.focus()
  }, [view])

  return (
    <div
      ref={wrapper}
      tabIndex={-1}
      className={styles.wrapper}
      onFocus={({ target }) => (focused.current = target)}
      onBlur={({ target }) => {
        // An element stays active when it is the whole window that loses the focus.
        if (target !== activeElementOf(target)) focused.current = null
      }}
    >
      {children}
    </div>
  )
}
