import type { ReactNode } from 'react'
import { useErrorBoundary } from 'react-error-boundary'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'

function print(): void {
  throw new Error('No printer was found.')
}

const send = (): Promise<void> => Promise.reject(new Error('The mail server refused it.'))

export function BrokenButtons(): ReactNode {
  return (
    <Row>
      <Button onClick={print}>Print</Button>
      <Button onClick={() => void send()}>Send</Button>
    </Row>
  )
}

export function FixedButtons(): ReactNode {
  const { showBoundary } = useErrorBoundary()
  async function attempt(work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (error) {
      showBoundary(error)
    }
  }
  return (
    <Row>
      <Button onClick={() => void attempt(print)}>Print</Button>
      <Button onClick={() => void attempt(send)}>Send</Button>
    </Row>
  )
}
