import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'

export function Tickets({ broken }: { broken?: boolean }): ReactNode {
  const [tickets, setTickets] = useState(0)
  function brokenAddThree(): void {
    setTickets(tickets + 1)
    setTickets(tickets + 1)
    setTickets(tickets + 1)
  }
  function fixedAddThree(): void {
    setTickets((count) => count + 1)
    setTickets((count) => count + 1)
    setTickets((count) => count + 1)
  }
  return (
    <Row spread>
      <Button onClick={broken ? brokenAddThree : fixedAddThree}>Add three</Button>
      <Text role="status">Tickets: {tickets}</Text>
    </Row>
  )
}
