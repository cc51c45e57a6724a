import { useEffect, useState, type ReactNode } from 'react'
import {
  useGeolocation,
  type GeolocationOptions,
} from 'react-pattern-catalog/patterns/use-permission'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { createMockBrowser } from '../mock-browser'
import { Prompt } from '../mock-browser-controls'

function BrokenLocation({ geolocation }: { geolocation: Geolocation }): ReactNode {
  const [latitude, setLatitude] = useState<number>()
  useEffect(() => {
    geolocation.getCurrentPosition(({ coords }) => setLatitude(coords.latitude))
  }, [geolocation])
  return <Text>{latitude === undefined ? 'Loading…' : `${latitude.toFixed(0)}° north`}</Text>
}

function FixedLocation(apis: GeolocationOptions): ReactNode {
  const place = useGeolocation(apis)
  if (place.status === 'located') return <Text>{place.latitude.toFixed(0)}° north</Text>
  if (place.status === 'denied') return <Text>Location is blocked for this site.</Text>
  return (
    <Row>
      <Button onClick={place.locate}>Use my location</Button>
    </Row>
  )
}

export function LocationPage({ broken }: { broken?: boolean }): ReactNode {
  const [browser] = useState(() => createMockBrowser('prompt'))
  return (
    <>
      {broken ? <BrokenLocation {...browser.apis} /> : <FixedLocation {...browser.apis} />}
      <Prompt browser={browser} />
    </>
  )
}
