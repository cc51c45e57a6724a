'use client'

import { useCallback, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react'
import { Button } from '../../ui/button'
import { Icon } from '../../ui/icon'
import type { Toast } from './context'
import styles from './toast.module.css'

const ICONS = { info: 'info', success: 'check', danger: 'alert' } as const

// A click on a toast's button should not take the caret out of the field being typed in.
const keepFocus = (event: MouseEvent): void => event.preventDefault()

interface ToastItemProps {
  toast: Toast
  dismissLabel: string
  onDismiss: () => void
  onRemovedWithFocus: () => void
}

export function ToastItem({
  toast: { message, tone = 'info', action, announced },
  dismissLabel,
  onDismiss,
  onRemovedWithFocus,
}: ToastItemProps): ReactNode {
  // A ref's cleanup runs while the element is still in the page, and still has focus.
  const itemRef = useCallback(
    (item: HTMLElement | null) => () => {
      if (item?.contains(document.activeElement)) onRemovedWithFocus()
    },
    [onRemovedWithFocus],
  )

  function handleKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return
    // Stop Escape here, so that a dialog under the toast stays open.
    event.preventDefault()
    event.stopPropagation()
    onDismiss()
  }

  return (
    <li
      ref={itemRef}
      tabIndex={-1}
      data-tone={tone}
      data-new={announced ? undefined : ''}
      className={styles.toast}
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
