'use client'

import { useRef, type ReactNode } from 'react'
import {
  ErrorBoundary,
  getErrorMessage,
  type ErrorBoundaryPropsWithComponent,
  type FallbackProps,
} from 'react-error-boundary'
import { Button } from '../../ui/button'
import { Notice } from '../../ui/notice'
import styles from './boundary.module.css'

function DefaultFallback({ error, resetErrorBoundary }: FallbackProps): ReactNode {
  return (
    <Notice
      tone="danger"
      action={
        <Button size="sm" onClick={() => resetErrorBoundary()}>
          Try again
        </Button>
      }
    >
      This could not be shown. {getErrorMessage(error)}
    </Notice>
  )
}

/** An error boundary in a frame, which takes the focus when the element that had it is removed. */
export function Boundary({
  FallbackComponent = DefaultFallback,
  onError,
  resetKeys,
  children,
}: Partial<Omit<ErrorBoundaryPropsWithComponent, 'onReset'>>): ReactNode {
  const frame = useRef<HTMLDivElement>(null)
  const hadFocus = useRef(false)

  return (
    <div
      ref={frame}
      tabIndex={-1}
      className={styles.frame}
      onFocus={() => (hadFocus.current = true)}
      // An element stays active when it is the whole window that loses the focus.
      onBlur={({ target }) => (hadFocus.current = target === document.activeElement)}
    >
      <ErrorBoundary
        FallbackComponent={FallbackComponent}
        resetKeys={resetKeys}
        onError={(error, info) => {
          if (hadFocus.current && document.activeElement === document.body) frame.current?.focus()
          onError?.(error, info)
        }}
        onReset={() => {
          if (frame.current?.contains(document.activeElement)) frame.current.focus()
        }}
      >
        {children}
      </ErrorBoundary>
    </div>
  )
}
