'use client'

import { useEffect, useState, type ReactNode } from 'react'
import { useBlocker, type Location } from 'react-router'
import { Button } from '../../ui/button'
import { Dialog } from '../dialog'
import styles from './unsaved-changes-guard.module.css'

export interface UnsavedChangesGuardProps {
  /** Whether leaving now would lose something. */
  when: boolean
  /** Whether a navigation keeps the changes. By default, if the path and search params are equal. */
  isSamePage?: (current: Location, next: Location) => boolean
  /** The heading of the confirmation dialog. @default 'Leave this page?' */
  title?: ReactNode
  /** What would be lost. @default 'Your changes have not been saved.' */
  description?: ReactNode
  /** Replaces the texts of the buttons: Stay, Leave and Close. */
  labels?: { stay?: string; leave?: string; close?: string }
}

function pageOf({ pathname, search }: Location): string {
  const params = new URLSearchParams(search)
  // A form in an index route adds a bare `?index` when it posts to its own page.
  params.delete('index', '')
  params.sort()
  return `${pathname}?${params}`
}

function Prompt({
  when,
  isSamePage = (current, next) => pageOf(current) === pageOf(next),
  title = 'Leave this page?',
  description = 'Your changes have not been saved.',
  labels,
  onAskingChange,
}: UnsavedChangesGuardProps & { onAskingChange: (asking: boolean) => void }): ReactNode {
  // The redirect after a form's action does not reach the blocker.
  const blocker = useBlocker(({ currentLocation, nextLocation }) => {
    const blocks = when && !isSamePage(currentLocation, nextLocation)
    onAskingChange(blocks)
    return blocks
  })

  function answer(choice: 'reset' | 'proceed'): void {
    blocker[choice]?.()
    onAskingChange(false)
  }

  // The changes were saved while the question was open, or in the same event as the navigation.
  useEffect(() => {
    if (when || blocker.state !== 'blocked') return
    blocker.proceed()
    onAskingChange(false)
  }, [when, blocker, onAskingChange])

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
      closeLabel={labels?.close}
      open={when && blocker.state === 'blocked'}
      onOpenChange={() => answer('reset')}
    >
      <div className={styles.actions}>
        <Button onClick={() => answer('reset')}>{labels?.stay ?? 'Stay'}</Button>
        <Button variant="danger" onClick={() => answer('proceed')}>
          {labels?.leave ?? 'Leave'}
        </Button>
      </div>
    </Dialog>
  )
}

/** Asks before the visitor leaves the page: by a link, by Back, or by closing the tab. */
export function UnsavedChangesGuard(props: UnsavedChangesGuardProps): ReactNode {
  const [asking, setAsking] = useState(false)
  // A router consults only its last blocker, so a guard with nothing to lose must not have one.
  return (props.when || asking) && <Prompt {...props} onAskingChange={setAsking} />
}
