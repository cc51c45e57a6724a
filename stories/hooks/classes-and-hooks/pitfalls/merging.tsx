import { Component, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'

interface Trip {
  city?: string
  nights: number
}

const START: Trip = { city: 'Lisbon', nights: 2 }

function View({ trip, onExtend }: { trip: Trip; onExtend: () => void }): ReactNode {
  return (
    <Row spread>
      <Text role="status">
        {trip.nights} nights in {String(trip.city)}
      </Text>
      <Button size="sm" onClick={onExtend}>
        Add a night
      </Button>
    </Row>
  )
}

export class ClassTrip extends Component<object, Trip> {
  override state = START
  // #region class
  extend = (): void => this.setState(({ nights }) => ({ nights: nights + 1 }))
  // #endregion
  override render(): ReactNode {
    return <View trip={this.state} onExtend={this.extend} />
  }
}

export function BrokenTrip(): ReactNode {
  const [trip, setTrip] = useState(START)
  // #region broken
  const extend = (): void => setTrip(({ nights }) => ({ nights: nights + 1 }))
  // #endregion
  return <View trip={trip} onExtend={extend} />
}

export function FixedTrip(): ReactNode {
  const [trip, setTrip] = useState(START)
  // #region fixed
  const extend = (): void => setTrip((last) => ({ ...last, nights: last.nights + 1 }))
  // #endregion
  return <View trip={trip} onExtend={extend} />
}
