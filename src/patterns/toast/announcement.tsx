'use client'

import { useEffect, useState, type ReactNode } from 'react'
import type { Toast } from './context'

// Screen readers announce changes to a live region that they already know. Ours remounts when
// a dialog opens or closes, which is just when many toasts are shown.
const ANNOUNCE_DELAY_MS = 150

interface AnnouncementProps {
  toast: Toast
  actionHint: string
  /** The dialog that holds the live region, if any. */
  modal: Element | undefined
  onAnnounced: (id: number) => void
}

/** Puts a toast's text in the live region, after a short delay and only once. */
export function Announcement({
  toast,
  actionHint,
  modal,
  onAnnounced,
}: AnnouncementProps): ReactNode {
  const { id, announced, message, action } = toast
  const [shown, setShown] = useState(false)

  useEffect(() => {
    if (announced) return
    let timer = setTimeout(function announce() {
      // Nothing is spoken from a dialog that is animating out.
      if (modal?.hasAttribute('inert')) {
        timer = setTimeout(announce, ANNOUNCE_DELAY_MS)
        return
      }
      setShown(true)
      onAnnounced(id)
    }, ANNOUNCE_DELAY_MS)
    return () => clearTimeout(timer)
  }, [id, announced, modal, onAnnounced])

  return shown && <span>{action ? `${message} ${action.label}: ${actionHint}` : message} </span>
}
