export type { FallbackProps } from 'react-error-boundary'
export { RetryBoundary, type RetryBoundaryProps } from './retry-boundary'
export { withErrorBoundary, type WithErrorBoundaryOptions } from './with-error-boundary'
