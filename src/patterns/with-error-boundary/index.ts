export { withErrorBoundary, type WithErrorBoundaryOptions } from './with-error-boundary'
