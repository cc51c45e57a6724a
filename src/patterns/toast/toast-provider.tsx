'use client'

import { useCallback, useMemo, useRef, useState, type ReactNode } from 'react'
import { VisuallyHidden } from '../../ui/visually-hidden'
import { Portal } from '../portal'
import { Announcement } from './announcement'
import { ToastContext, type Toast, type ToastApi } from './context'
import { Countdown } from './countdown'
import { ToastRegion } from './toast-region'
import { useTopModal } from './use-top-modal'

export interface ToastProviderProps {
  /** How long a toast stays, unless it says otherwise. */
  durationMs?: number
  /** The name of the region that holds the toasts. */
  label?: string
  /** The name of each toast's close button. */
  dismissLabel?: string
  /** Read out after the name of a toast's action, to say how to reach it. */
  actionHint?: string
  /** Added to each toast. */
  className?: string
  /** The part of the app that may call `useToast`. */
  children: ReactNode
}

/** Provides `useToast` and renders the toasts, in the theme and direction of its parent. */
export function ToastProvider({
  durationMs = 5000,
  label = 'Notifications (F8)',
  dismissLabel = 'Dismiss',
  actionHint = 'press F8.',
  className,
  children,
}: ToastProviderProps): ReactNode {
  const [toasts, setToasts] = useState<Toast[]>([])
  const [paused, setPaused] = useState(false)
  const lastId = useRef(0)

  // The document or shadow root that the toasts are in. A dialog in another may lack their styles.
  const [root, setRoot] = useState<Node>()
  const findRoot = useCallback((element: Element | null) => {
    if (element?.isConnected) setRoot(element.getRootNode())
  }, [])
  const topModal = useTopModal(root)

  const api = useMemo<ToastApi>(
    () => ({
      show(options) {
        const id = ++lastId.current
        setToasts((all) => [...all, { ...options, id, announced: false, open: true }])
        return id
      },
      dismiss: (id) =>
        setToasts((all) => all.map((each) => (each.id === id ? { ...each, open: false } : each))),
    }),
    [],
  )

  const markAnnounced = useCallback((id: number) => {
    setToasts((all) => all.map((each) => (each.id === id ? { ...each, announced: true } : each)))
  }, [])

  const remove = useCallback((id: number) => {
    setToasts((all) => all.filter((toast) => toast.id !== id))
  }, [])

  const getDuration = (toast: Toast): number =>
    toast.durationMs ?? (toast.action || toast.tone === 'danger' ? Infinity : durationMs)

  return (
    <ToastContext value={api}>
      {children}
      {/* Outside the portal, whose content is remounted when it moves. */}
      {toasts.map((toast) => (
        <Countdown
          key={toast.id}
          durationMs={getDuration(toast)}
          paused={paused}
          onEnd={() => api.dismiss(toast.id)}
        />
      ))}
      <Portal container={topModal}>
        <VisuallyHidden
          ref={findRoot}
          role="log"
          aria-live="polite"
          style={{ position: 'fixed', top: 0 }}
        >
          {toasts.map((toast) => (
            <Announcement
              key={toast.id}
              toast={toast}
              actionHint={actionHint}
              modal={topModal}
              onAnnounced={markAnnounced}
            />
          ))}
        </VisuallyHidden>
        {toasts.length > 0 && (
          <ToastRegion
            toasts={toasts}
            label={label}
            dismissLabel={dismissLabel}
            className={className}
            onDismiss={api.dismiss}
            onExited={remove}
            onPausedChange={setPaused}
          />
        )}
      </Portal>
    </ToastContext>
  )
}
