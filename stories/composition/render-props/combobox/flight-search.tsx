import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { AirportPicker, type AirportPickerProps } from './airport-picker'
import type { Airport } from './airports'

export const LISBON: Airport = { code: 'LIS', city: 'Lisbon', name: 'Humberto Delgado' }

/** A parent that owns the value, inside a form. */
export function FlightSearch(props: AirportPickerProps): ReactNode {
  const [airport, setAirport] = useState<Airport | null>(null)
  const [outcome, setOutcome] = useState('')
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        setOutcome(airport ? `Looking for flights to ${airport.code}.` : 'Pick an airport first.')
      }}
    >
      <Stack>
        <AirportPicker {...props} value={airport} onValueChange={setAirport} />
        <Row>
          <Button type="submit" variant="primary">
            Find flights
          </Button>
          <Button onClick={() => setAirport(LISBON)}>Last trip</Button>
          <Button onClick={() => setAirport(null)}>Clear</Button>
        </Row>
        <Text muted aria-live="polite">
          {outcome}
        </Text>
      </Stack>
    </form>
  )
}
