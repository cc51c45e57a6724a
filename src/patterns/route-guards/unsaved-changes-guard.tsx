'use client'

import { useEffect, type ReactNode } from 'react'
import { useBlocker } from 'react-router'
import { Button } from '../../ui/button'
import { Dialog } from '../dialog'
import styles from './unsaved-changes-guard.module.css'

export interface UnsavedChangesGuardProps {
  /** Whether leaving now would lose something. */
  when: boolean
  /** The heading of the confirmation dialog. */
  title?: ReactNode
  /** What would be lost. */
  description?: ReactNode
}

/** Asks before the visitor leaves the page: by a link, by Back, or by closing the tab. */
export function UnsavedChangesGuard({
  when,
  title = 'Leave this page?',
  description = 'Your changes have not been saved.',
}: UnsavedChangesGuardProps): ReactNode {
  // A form posts to its own path, and the redirect after it does not reach the blocker.
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      when && currentLocation.pathname !== nextLocation.pathname,
  )

  // The router cannot block a reload or a closed tab, so the browser shows its own prompt.
  useEffect(() => {
    if (!when) return
    const confirmUnload = (event: Event): void => event.preventDefault()
    window.addEventListener('beforeunload', confirmUnload)
    return () => window.removeEventListener('beforeunload', confirmUnload)
  }, [when])

  return (
    <Dialog
      role="alertdialog"
      title={title}
      description={description}
      open={blocker.state === 'blocked'}
      onOpenChange={() => blocker.reset?.()}
    >
      <div className={styles.actions}>
        <Button onClick={() => blocker.reset?.()}>Stay</Button>
        <Button variant="danger" onClick={() => blocker.proceed?.()}>
          Leave
        </Button>
      </div>
    </Dialog>
  )
}
