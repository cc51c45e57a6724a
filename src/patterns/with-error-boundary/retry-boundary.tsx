'use client'

import { useRef, type ComponentType, type ErrorInfo, type ReactNode } from 'react'
import { ErrorBoundary, getErrorMessage, type FallbackProps } from 'react-error-boundary'
import { activeElementOf, isFocusLost } from '../../lib/dom'
import { Button } from '../../ui/button'
import { Notice } from '../../ui/notice'
import styles from './retry-boundary.module.css'

interface DefaultFallbackProps extends FallbackProps {
  labels: RetryBoundaryProps['labels']
}

function DefaultFallback({ error, resetErrorBoundary, labels }: DefaultFallbackProps): ReactNode {
  const cause = getErrorMessage(error) ?? ''
  return (
    <Notice
      tone="danger"
      action={
        <Button size="sm" onClick={() => resetErrorBoundary()}>
          {labels?.retry ?? 'Try again'}
        </Button>
      }
    >
      {labels?.message?.(cause) ?? `This could not be shown. ${cause}`}
    </Notice>
  )
}

export interface RetryBoundaryProps {
  /** Shown in place of the children. The default gives the error's message and Try again. */
  FallbackComponent?: ComponentType<FallbackProps>
  /** Replaces the texts of the default fallback. `cause` is the error's message. */
  labels?: { message?: (cause: string) => ReactNode; retry?: string }
  /** Called with each error that is caught, for your error reports. */
  onError?: (error: unknown, info: ErrorInfo) => void
  /** Called before the children are tried again: the time to clear what made them fail. */
  onReset?: () => void
  /** When one of these changes, by `Object.is`, children that have failed are tried again. */
  resetKeys?: unknown[]
  /** The components whose errors are caught. */
  children: ReactNode
}

/** An error boundary in a `<div>`, which takes the focus when the focused element is removed. */
export function RetryBoundary({
  FallbackComponent,
  labels,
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
      onBlur={({ target }) => (hadFocus.current = target === activeElementOf(target))}
    >
      <ErrorBoundary
        fallbackRender={(props) =>
          FallbackComponent ? (
            <FallbackComponent {...props} />
          ) : (
            <DefaultFallback {...props} labels={labels} />
          )
        }
        resetKeys={resetKeys}
        onError={(error, info) => {
          const root = wrapper.current
          if (root && hadFocus.current && isFocusLost(root)) root.focus()
          onError?.(error, info)
        }}
        onReset={() => {
          const root = wrapper.current
          if (root?.contains(activeElementOf(root))) root.focus()
          onReset?.()
        }}
      >
        {children}
      </ErrorBoundary>
    </div>
  )
}
