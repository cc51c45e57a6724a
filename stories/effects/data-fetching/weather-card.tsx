import { useState, type ReactNode } from 'react'
import { useFetch, type FetchOptions } from 'react-pattern-catalog/patterns/use-fetch'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Select } from '#src/ui/input'
import { Card, Heading, Row } from '#stories/support/demo/layout'
import { Report, ReportBox } from '../weather/report'
import { Weather } from '../weather/weather'

export const CITIES = ['Lisbon', 'Bergen', 'Nairobi', 'Longyearbyen', 'Atlantis']

interface WeatherCardProps extends FetchOptions {
  apiUrl: string
  defaultCity: string
}

export function WeatherCard({ apiUrl, defaultCity, ...options }: WeatherCardProps): ReactNode {
  const [city, setCity] = useState(defaultCity)
  // A hook cannot be called conditionally. Without a city it gets null, and sends nothing.
  const url = city ? `${apiUrl}/weather/${encodeURIComponent(city.toLowerCase())}` : null
  const weather = useFetch(url, Weather, options)

  return (
    <Card>
      <Row spread>
        <Heading>Weather</Heading>
        <Row>
          <Select aria-label="City" value={city} onChange={(event) => setCity(event.target.value)}>
            <option value="">No city</option>
            {CITIES.map((name) => (
              <option key={name}>{name}</option>
            ))}
          </Select>
          {/* Always rendered: a button inside the error would lose focus when it unmounts. */}
          <Button disabled={!city} onClick={weather.reload}>
            <Icon name="refresh" />
            Reload
          </Button>
        </Row>
      </Row>
      <ReportBox>
        <Report weather={weather} />
      </ReportBox>
    </Card>
  )
}
