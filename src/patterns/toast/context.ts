'use client'

import { createContext, use } from 'react'

export interface ToastOptions {
  /** What happened, in a sentence. */
  message: string
  /** Sets the icon and its colour. */
  tone?: 'info' | 'success' | 'danger'
  /** One button, such as Undo. Pressing it also dismisses the toast. */
  action?: { label: string; onClick: () => void }
  /** How long it stays. Without this, a `danger` toast or one with an action waits to be dismissed. */
  durationMs?: number
}

export interface ToastApi {
  /** Shows a toast, and returns its id. */
  show: (options: ToastOptions) => number
  dismiss: (id: number) => void
}

export interface Toast extends ToastOptions {
  id: number
  announced: boolean
  /** False from its dismissal until its exit animation has ended. */
  open: boolean
}

export const ToastContext = createContext<ToastApi | null>(null)

/** Shows and dismisses toasts. The result never changes, so an effect may depend on it. */
export function useToast(): ToastApi {
  const api = use(ToastContext)
  if (!api) throw new Error('useToast must be used inside a <ToastProvider>.')
  return api
}
