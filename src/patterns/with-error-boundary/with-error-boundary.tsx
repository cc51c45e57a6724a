'use client'

import type { ComponentType, ErrorInfo, ReactNode } from 'react'
import type { FallbackProps } from 'react-error-boundary'
import { finishHoc, type AnyComponent, type PropsOf, type Wrapped } from '../../lib/hoc'
import { RetryBoundary, type RetryBoundaryProps } from './retry-boundary'

export interface WithErrorBoundaryOptions<Props> {
  /** Shown in place of the component. The default gives the error's message and Try again. */
  FallbackComponent?: ComponentType<FallbackProps>
  /** Replaces the texts of the default fallback. */
  labels?: RetryBoundaryProps['labels']
  /** Called with each error that is caught, for your error reports. */
  onError?: (error: unknown, info: ErrorInfo) => void
  /** Picks values from the props. When one of them changes, a failed component is tried again. */
  resetKeys?: (props: Props) => unknown[]
}

/** Wraps a component in an error boundary, so that its errors do not unmount the whole app. */
export function withErrorBoundary<C extends AnyComponent>(
  Component: C,
  options?: WithErrorBoundaryOptions<PropsOf<C>>,
): Wrapped<C>
export function withErrorBoundary(
  Component: ComponentType,
  { resetKeys, ...options }: WithErrorBoundaryOptions<object> = {},
): AnyComponent {
  function WithErrorBoundary(props: object): ReactNode {
    return (
      <RetryBoundary {...options} resetKeys={resetKeys?.(props)}>
        <Component {...props} />
      </RetryBoundary>
    )
  }
  return finishHoc('withErrorBoundary', WithErrorBoundary, Component)
}
