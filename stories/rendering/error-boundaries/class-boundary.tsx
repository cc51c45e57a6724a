import { Component, type ErrorInfo, type ReactNode } from 'react'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'

interface Props {
  onError: (error: unknown, info: ErrorInfo) => void
  children: ReactNode
}

// The error is wrapped in an object, because anything can be thrown, `undefined` included.
type State = { failure: { error: unknown } | null }

export class ClassBoundary extends Component<Props, State> {
  override state: State = { failure: null }

  /** Runs during the render, perhaps more than once, so it must be pure. */
  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } }
  }

  /** Runs once, after the fallback has been committed: the place for side effects. */
  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.props.onError(error, info)
  }

  override render(): ReactNode {
    const { failure } = this.state
    if (!failure) return this.props.children
    const retry = (
      <Button size="sm" onClick={() => this.setState({ failure: null })}>
        Try again
      </Button>
    )
    return (
      <Notice tone="danger" action={retry}>
        This could not be shown. {errorMessage(failure.error)}
      </Notice>
    )
  }
}
