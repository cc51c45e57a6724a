'use client'

import { useLayoutEffect, useRef, type ReactNode } from 'react'
import styles from './with-auth.module.css'

interface FocusFrameProps {
  /** Changes when the children are swapped for others. */
  view: string
  children: ReactNode
}

/** Moves the focus on when a new view takes away the element that had it, and at no other time. */
export function FocusFrame({ view, children }: FocusFrameProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const focused = useRef<HTMLElement>(null)
  const interrupted = useRef<HTMLElement>(null)

  useLayoutEffect(() => {
    const [last, earlier] = [focused.current, interrupted.current]
    interrupted.current = last
    const active = document.activeElement
    const lost = active === document.body || active === frame.current || !active?.checkVisibility()
    if (!last || !lost) return

    const field = frame.current?.querySelector<HTMLElement>('[data-sign-in-start]')
    const target = field ?? (earlier?.checkVisibility() ? earlier : frame.current)
    target?.focus()
    // The element from before an expiry may have been disabled since.
    if (document.activeElement !== target) frame.current?.focus()
  }, [view])

  return (
    <div
      ref={frame}
      tabIndex={-1}
      className={styles.frame}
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
