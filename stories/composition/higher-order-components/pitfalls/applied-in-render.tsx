import { useState, type ReactNode } from 'react'
import { withErrorBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Row, Stack, Text } from '#stories/support/demo/layout'

function Booking({ guests, onAdd }: { guests: number; onAdd: () => void }): ReactNode {
  return (
    <Stack>
      <Input aria-label="Name" placeholder="Name for the booking" autoComplete="off" />
      <Row spread>
        <Text>Table for {guests}</Text>
        <Button onClick={onAdd}>Add a guest</Button>
      </Row>
    </Stack>
  )
}

/* eslint-disable react-hooks/static-components -- the bug that this pitfall shows */
export function BrokenBooking(): ReactNode {
  const [guests, setGuests] = useState(2)
  const SafeBooking = withErrorBoundary(Booking)
  return <SafeBooking guests={guests} onAdd={() => setGuests(guests + 1)} />
}
/* eslint-enable react-hooks/static-components */

const SafeBooking = withErrorBoundary(Booking)

export function FixedBooking(): ReactNode {
  const [guests, setGuests] = useState(2)
  return <SafeBooking guests={guests} onAdd={() => setGuests(guests + 1)} />
}
