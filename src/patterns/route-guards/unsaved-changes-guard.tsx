'use client'

import { useEffect, type ReactNode } from 'react'
import { useBlocker } from 'react-router'
import { Button } from '../../ui/button'
import { Dialog } from '../dialog'
import styles from './unsaved-changes-guard.module.css'

export interface UnsavedChangesGuardProps {
  /** Whether leaving now would lose something. */
  when: boolean
  /** The question. */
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
  // #region blocker
  // A form posts to its own path, and the redirect after it is not put to the blocker.
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      when && currentLocation.pathname !== nextLocation.pathname,
  )

  // The router hears nothing of a reload or a closed tab. There, the browser does the asking.
  useEffect(() => {
    if (!when) return
    const ask = (event: Event): void => event.preventDefault()
    window.addEventListener('beforeunload', ask)
    return () => window.removeEventListener('beforeunload', ask)
  }, [when])
  // #endregion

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
