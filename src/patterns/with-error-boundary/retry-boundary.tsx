'use client'

import { useRef, type ComponentType, type ErrorInfo, type ReactNode } from 'react'
import { ErrorBoundary, getErrorMessage, type FallbackProps } from 'react-error-boundary'
import { Button } from '../../ui/button'
import { Notice } from '../../ui/notice'
import styles from './retry-boundary.module.css'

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

export interface RetryBoundaryProps {
  /** Shown in place of the children. The default gives the error's message and Try again. */
  FallbackComponent?: ComponentType<FallbackProps>
  /** Called with each error that is caught, for your error reports. */
  onError?: (error: unknown, info: ErrorInfo) => void
  /** Called before the children are tried again: the time to clear what made them fail. */
  onReset?: () => void
  /** When one of these changes, children that have failed are tried again. */
  resetKeys?: unknown[]
  /** The components whose errors are caught. */
  children: ReactNode
}

/** An error boundary in a `<div>`, which takes the focus when the focused element is removed. */
export function RetryBoundary({
  FallbackComponent = DefaultFallback,
  onError,
  onReset,
  resetKeys,
  children,
}: RetryBoundaryProps): ReactNode {
  const wrapper = useRef<HTMLDivElement>(null)
  const hadFocus = useRef(false)

  return (
    <div
      ref={wrapper}
      tabIndex={-1}
      className={styles.wrapper}
      onFocus={() => (hadFocus.current = true)}
      // An element stays active when it is the whole window that loses the focus.
      onBlur={({ target }) => (hadFocus.current = target === document.activeElement)}
    >
      <ErrorBoundary
        FallbackComponent={FallbackComponent}
        resetKeys={resetKeys}
        onError={(error, info) => {
          if (hadFocus.current && document.activeElement === document.body) wrapper.current?.focus()
          onError?.(error, info)
        }}
        onReset={() => {
          if (wrapper.current?.contains(document.activeElement)) wrapper.current.focus()
          onReset?.()
        }}
      >
        {children}
      </ErrorBoundary>
    </div>
  )
}
