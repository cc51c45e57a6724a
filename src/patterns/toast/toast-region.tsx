'use client'

import { useCallback, useLayoutEffect, useRef, type ReactNode } from 'react'
import { returnFocus, trailFrom, type FocusTrail } from '../../lib/focus-trail'
import type { Toast } from './context'
import { ToastItem } from './toast-item'
import styles from './toast.module.css'

interface ToastRegionProps {
  toasts: Toast[]
  label: string
  dismissLabel: string
  onDismiss: (id: number) => void
  onPausedChange: (paused: boolean) => void
}

/** The visible toasts. F8 moves focus in and out. Hover or focus pauses every countdown. */
export function ToastRegion({
  toasts,
  label,
  dismissLabel,
  onDismiss,
  onPausedChange,
}: ToastRegionProps): ReactNode {
  const ref = useRef<HTMLElement>(null)
  const previousFocus = useRef<FocusTrail>([])
  const restoreFocus = useCallback(() => returnFocus(previousFocus.current), [])

  // Native listeners, because React's miss the pointer and focus leaving a toast that is removed.
  useLayoutEffect(() => {
    const region = ref.current
    // A toast shown as its dialog closes is mounted there first, and moves before the next paint.
    if (!region?.isConnected) return
    // The top layer puts it over the dialog that holds it, and out of reach of its `overflow`.
    region.showPopover()

    const controller = new AbortController()
    const { signal } = controller
    const inside = { pointer: false, focus: false }
    const track = (what: keyof typeof inside, value: boolean) => (): void => {
      inside[what] = value
      onPausedChange(inside.pointer || inside.focus)
    }
    const rememberFocus = ({ relatedTarget: from }: FocusEvent): void => {
      if (from instanceof Node && !region.contains(from)) previousFocus.current = trailFrom(from)
    }
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key !== 'F8') return
      event.preventDefault()
      if (region.contains(document.activeElement)) restoreFocus()
      else region.querySelector<HTMLElement>('li:last-child')?.focus()
    }

    region.addEventListener('pointerenter', track('pointer', true), { signal })
    region.addEventListener('pointerleave', track('pointer', false), { signal })
    region.addEventListener('focusin', track('focus', true), { signal })
    region.addEventListener('focusout', track('focus', false), { signal })
    region.addEventListener('focusin', rememberFocus, { signal })
    window.addEventListener('keydown', onKeyDown, { signal, capture: true })
    return () => {
      controller.abort()
      onPausedChange(false)
    }
  }, [restoreFocus, onPausedChange])

  // When there are more than fit, the newest is the one to see.
  const newest = toasts.at(-1)?.id
  useLayoutEffect(() => {
    ref.current?.scrollTo({ top: ref.current.scrollHeight })
  }, [newest])

  return (
    <section ref={ref} popover="manual" aria-label={label} className={styles.region}>
      <ol className={styles.list}>
        {toasts.map((toast) => (
          <ToastItem
            key={toast.id}
            toast={toast}
            dismissLabel={dismissLabel}
            onDismiss={() => onDismiss(toast.id)}
            onRemovedWithFocus={restoreFocus}
          />
        ))}
      </ol>
    </section>
  )
}
