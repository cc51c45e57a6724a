'use client'

import { useLayoutEffect, useRef, type ReactNode } from 'react'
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
    const active = document.activeElement
    const lost =
      active === document.body || active === wrapper.current || !active?.checkVisibility()
    if (!last || !lost) return

    const field = wrapper.current?.querySelector<HTMLElement>('[data-sign-in-start]')
    const target = field ?? (earlier?.checkVisibility() ? earlier : wrapper.current)
    target?.focus()
    // The element from before an expiry may have been disabled since.
    if (document.activeElement !== target) wrapper.current?.focus()
  }, [view])

  return (
    <div
      ref={wrapper}
      tabIndex={-1}
      className={styles.wrapper}
      onFocus={({ target }) => (focused.current = target)}
      onBlur={({ target }) => {
        // An element stays active when it is the whole window that loses the focus.
        if (target !== document.activeElement) focused.current = null
      }}
    >
      {children}
    </div>
  )
}
