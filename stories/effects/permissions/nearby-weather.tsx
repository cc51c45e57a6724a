import type { ReactNode } from 'react'
import { useFetch } from 'react-pattern-catalog/patterns/use-fetch'
import {
  useGeolocation,
  type GeolocationOptions,
} from 'react-pattern-catalog/patterns/use-permission'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { Report, ReportBox } from '../weather/report'
import { Weather } from '../weather/weather'

const MESSAGES = {
  checking: '',
  prompt: 'Share your location to see the nearest station. It is rounded to about a kilometre.',
  locating: 'Finding where you are…',
  denied: 'Location is blocked for this site. You can allow it in your browser’s site settings.',
  unsupported: 'This browser cannot tell where you are.',
}

export function NearbyWeather({
  apiUrl,
  ...apis
}: GeolocationOptions & { apiUrl: string }): ReactNode {
  const place = useGeolocation(apis)
  const weather = useFetch(
    place.status === 'located'
      ? `${apiUrl}/weather?lat=${place.latitude.toFixed(2)}&lon=${place.longitude.toFixed(2)}`
      : null,
    Weather,
  )

  return (
    <Card>
      <Row spread>
        <Heading>Weather near me</Heading>
        <Button
          aria-disabled={['denied', 'unsupported', 'locating'].includes(place.status)}
          onClick={place.locate}
        >
          {place.status === 'located' ? 'Update' : 'Use my location'}
        </Button>
      </Row>
      <ReportBox>
        {place.status === 'located' ? (
          <Report weather={weather} />
        ) : place.status === 'error' ? (
          <Notice tone="danger">{place.message}</Notice>
        ) : (
          <Text muted>{MESSAGES[place.status]}</Text>
        )}
      </ReportBox>
    </Card>
  )
}
