'use client'

import { useCallback, useLayoutEffect, useRef, type ReactNode } from 'react'
import { activeElementOf, isElement } from '../../lib/dom'
import { returnFocus, trailFrom, type FocusTrail } from '../../lib/focus-trail'
import { PORTAL_BOUNDARY } from '../../lib/portal-boundary'
import type { Toast } from './context'
import { ToastItem } from './toast-item'
import { watchAttention } from './watch-attention'
import styles from './toast.module.css'

interface ToastRegionProps {
  toasts: Toast[]
  label: string
  dismissLabel: string
  className: string | undefined
  onDismiss: (id: number) => void
  onExited: (id: number) => void
  onPausedChange: (paused: boolean) => void
}

/** The visible toasts. F8 moves focus in and out. Hover or focus pauses every countdown. */
export function ToastRegion({
  toasts,
  label,
  dismissLabel,
  className,
  onDismiss,
  onExited,
  onPausedChange,
}: ToastRegionProps): ReactNode {
  const ref = useRef<HTMLElement>(null)
  const previousFocus = useRef<FocusTrail>([])

  const releaseFocus = useCallback((from: Element) => {
    const focused = activeElementOf(from)
    if (!isElement(focused) || !from.contains(focused)) return
    focused.blur()
    returnFocus(previousFocus.current)
  }, [])

  useLayoutEffect(() => {
    const region = ref.current
    if (!region) return
    const controller = new AbortController()
    const { signal } = controller
    const rememberFocus = ({ relatedTarget: from }: FocusEvent): void => {
      if (!isElement(from) || !region.contains(from)) previousFocus.current = trailFrom(from)
    }
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'F8') return
      event.preventDefault()
      if (region.contains(activeElementOf(region))) releaseFocus(region)
      else [...region.querySelectorAll<HTMLElement>('li:not([inert])')].at(-1)?.focus()
    }

    watchAttention(region, onPausedChange, signal)
    region.addEventListener('focusin', rememberFocus, { signal })
    region.ownerDocument.addEventListener('keydown', onKeyDown, { signal, capture: true })
    return () => {
      controller.abort()
      onPausedChange(false)
    }
  }, [releaseFocus, onPausedChange])

  const newest = toasts.at(-1)?.id
  useLayoutEffect(() => {
    const region = ref.current
    // A toast shown as its dialog closes is mounted there first, and moves before the next paint.
    if (!region?.isConnected) return
    // In the top layer no dialog can clip it, and whatever was shown last is on top.
    region.togglePopover(false)
    region.togglePopover(true)
    // When there are more than fit, the newest is the one to see.
    region.scrollTop = region.scrollHeight
  }, [newest])

  return (
    <section
      {...PORTAL_BOUNDARY}
      ref={ref}
      popover="manual"
      aria-label={label}
      className={styles.region}
    >
      <ol className={styles.list}>
        {toasts.map((toast) => (
          <ToastItem
            key={toast.id}
            toast={toast}
            dismissLabel={dismissLabel}
            onDismiss={() => onDismiss(toast.id)}
            className={className}
            onExited={onExited}
            onLeave={releaseFocus}
          />
        ))}
      </ol>
    </section>
  )
}
