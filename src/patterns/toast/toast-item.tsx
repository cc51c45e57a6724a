'use client'

import { useLayoutEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react'
import { cx } from '../../lib/cx'
import { usePresence } from '../../lib/use-presence'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import { useMergedRefs } from '../merge-refs'
import type { Toast } from './context'
import styles from './toast.module.css'

const ICONS = { info: 'info', success: 'check', danger: 'alert' } as const

// A click on a toast's button should not take the caret out of the field being typed in.
const keepFocus = (event: MouseEvent): void => event.preventDefault()

interface ToastItemProps {
  toast: Toast
  dismissLabel: string
  className?: string
  onDismiss: () => void
  onExited: (id: number) => void
  /** Called just before it goes, or starts to, while it may still have the focus. */
  onLeave: (item: HTMLElement) => void
}

export function ToastItem({
  toast: { id, open, message, tone = 'info', action, announced },
  dismissLabel,
  className,
  onDismiss,
  onExited,
  onLeave,
}: ToastItemProps): ReactNode {
  const { present, ref: presenceRef, props } = usePresence(open)
  const itemRef = useRef<HTMLLIElement>(null)
  const ref = useMergedRefs<HTMLLIElement>(itemRef, presenceRef)

  // The cleanup runs while the element is still in the page.
  useLayoutEffect(() => {
    const item = itemRef.current
    if (open && item) return () => onLeave(item)
  }, [open, onLeave])

  useLayoutEffect(() => {
    if (!present) onExited(id)
  }, [present, id, onExited])

  function handleKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    // Stop Escape here, so that a dialog under the toast stays open.
    event.preventDefault()
    event.stopPropagation()
    onDismiss()
  }

  return (
    <li
      {...props}
      ref={ref}
      tabIndex={-1}
      data-tone={tone}
      data-new={announced ? undefined : ''}
      className={cx(styles.toast, className)}
      onKeyDown={handleKeyDown}
    >
      <Icon name={ICONS[tone]} className={styles.icon} />
      <span className={styles.message}>{message}</span>
      {action && (
        <Button
          size="sm"
          onMouseDown={keepFocus}
          onClick={() => {
            onDismiss()
            action.onClick()
          }}
        >
          {action.label}
        </Button>
      )}
      <Button
        variant="ghost"
        size="icon"
        aria-label={dismissLabel}
        onMouseDown={keepFocus}
        onClick={onDismiss}
      >
        <Icon name="close" />
      </Button>
    </li>
  )
}
