import type { ReactNode } from 'react'
import type { FetchState } from 'react-pattern-catalog/patterns/use-fetch'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Stack, Text } from '#stories/support/demo/layout'
import styles from './report.module.css'
import type { Weather } from './weather'

const CLOUD = 'M7 17a4.5 4.5 0 0 1-.5-8.97 6 6 0 0 1 11.6 1.05A4 4 0 0 1 17.5 17Z'
const SKIES = {
  Sunny:
    'M16 12a4 4 0 1 1-8 0 4 4 0 0 1 8 0ZM12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.4 1.4M17.6 17.6 19 19M5 19l1.4-1.4M17.6 6.4 19 5',
  Cloudy: CLOUD,
  Rain: `${CLOUD}M8.5 19.5 8 22M12.5 19.5 12 22M16.5 19.5 16 22`,
}

function Conditions({ place, sky, celsius, windKmh }: Weather): ReactNode {
  return (
    <div className={styles.reading}>
      <svg aria-hidden viewBox="0 0 24 24">
        <path d={SKIES[sky]} />
      </svg>
      <Stack tight>
        <strong>
          <bdi>{celsius} °C</bdi>
        </strong>
        <Text muted>
          {sky} in {place}, wind {windKmh} km/h
        </Text>
      </Stack>
    </div>
  )
}

function Placeholder(): ReactNode {
  return (
    <Stack>
      <VisuallyHidden>Loading the weather</VisuallyHidden>
      <Skeleton width="30%" />
      <Skeleton width="65%" />
    </Stack>
  )
}

export function Report({ weather }: { weather: FetchState<Weather> }): ReactNode {
  switch (weather.status) {
    case 'idle':
      return <Text muted>Choose a city.</Text>
    case 'loading':
      return <Placeholder />
    case 'success':
      return <Conditions {...weather.data} />
    case 'empty':
      return <Text muted>This station has no reading today.</Text>
    case 'retrying':
      return (
        <Notice tone="warning">
          {weather.error.message} Trying again after {Math.round(weather.delayMs / 1000)} s.
        </Notice>
      )
    case 'error':
      return <Notice tone="danger">{weather.error.message}</Notice>
  }
}

/** The same height in every state, so that nothing jumps. */
export function ReportBox({ children }: { children: ReactNode }): ReactNode {
  return (
    <div role="status" className={styles.box}>
      {children}
    </div>
  )
}
