import type { ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Card, Demo, Heading, Row, Text } from '#stories/support/demo/layout'
import type { State } from './reducer'

export function Book({ state, onReserve }: { state: State; onReserve: () => void }): ReactNode {
  const canReserve = state.status === 'idle' || state.status === 'failed'
  return (
    <Demo>
      <Card>
        <Heading>Middlemarch</Heading>
        <Row spread>
          <Text role="status" muted>
            {canReserve && 'Every copy is on loan.'}
            {state.status === 'saving' && 'Reserving…'}
            {state.status === 'reserved' && `You are number ${state.place} in the queue.`}
          </Text>
          <Button
            variant="primary"
            aria-disabled={!canReserve}
            onClick={canReserve ? onReserve : undefined}
          >
            Reserve
          </Button>
        </Row>
        {state.status === 'failed' && <Notice tone="danger">The book was not reserved.</Notice>}
      </Card>
    </Demo>
  )
}
