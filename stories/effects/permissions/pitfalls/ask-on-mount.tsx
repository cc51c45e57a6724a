import { useEffect, useState, type ReactNode } from 'react'
import {
  useGeolocation,
  type GeolocationOptions,
} from 'react-pattern-catalog/patterns/use-permission'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { createStandIn } from '../stand-in'
import { Prompt } from '../stand-in-browser'

function AsksOnMount({ geolocation }: { geolocation: Geolocation }): ReactNode {
  const [latitude, setLatitude] = useState<number>()
  useEffect(() => {
    geolocation.getCurrentPosition(({ coords }) => setLatitude(coords.latitude))
  }, [geolocation])
  return <Text>{latitude === undefined ? 'Loading…' : `${latitude.toFixed(0)}° north`}</Text>
}

function AsksOnClick(apis: GeolocationOptions): ReactNode {
  const place = useGeolocation(apis)
  if (place.status === 'located') return <Text>{place.latitude.toFixed(0)}° north</Text>
  if (place.status === 'denied') return <Text>Location is blocked for this site.</Text>
  return (
    <Row>
      <Button onClick={place.locate}>Use my location</Button>
    </Row>
  )
}

export function Visit({ usual }: { usual?: boolean }): ReactNode {
  const [browser] = useState(() => createStandIn('prompt'))
  return (
    <>
      {usual ? <AsksOnMount {...browser.apis} /> : <AsksOnClick {...browser.apis} />}
      <Prompt browser={browser} />
    </>
  )
}
