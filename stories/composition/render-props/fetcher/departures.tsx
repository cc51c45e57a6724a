import { useState, type ReactNode } from 'react'
import * as v from 'valibot'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Select } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import styles from './departures.module.css'

const Trains = v.array(v.object({ time: v.string(), to: v.string(), platform: v.number() }))

function Timetable({ trains }: { trains: v.InferOutput<typeof Trains> }): ReactNode {
  if (trains.length === 0) return <Text muted>No trains leave in the next hour.</Text>
  return (
    <ul aria-label="Trains" className={styles.trains}>
      {trains.map(({ time, to, platform }) => (
        <li key={time}>
          <time>{time}</time>
          <span className={styles.destination}>{to}</span>
          <Badge>Platform {platform}</Badge>
        </li>
      ))}
    </ul>
  )
}

function Placeholder(): ReactNode {
  return (
    <div role="status" className={styles.trains}>
      <VisuallyHidden>Loading departures</VisuallyHidden>
      <Skeleton width="80%" />
      <Skeleton width="55%" />
      <Skeleton width="70%" />
    </div>
  )
}

interface DeparturesProps {
  apiUrl: string
  defaultStation: string
}

export function Departures({ apiUrl, defaultStation }: DeparturesProps): ReactNode {
  const [station, setStation] = useState(defaultStation)
  return (
    <Card>
      <Row spread>
        <Heading>Departures</Heading>
        <Select aria-label="Station" value={station} onChange={(e) => setStation(e.target.value)}>
          <option value="utrecht">Utrecht</option>
          <option value="leiden">Leiden</option>
          <option value="enkhuizen">Enkhuizen</option>
        </Select>
      </Row>
      <div className={styles.body}>
        <Fetcher url={`${apiUrl}/stations/${station}/departures`} schema={Trains}>
          {(state) => {
            if (state.status === 'loading') return <Placeholder />
            if (state.status === 'success') return <Timetable trains={state.data} />
            return (
              <Notice
                tone="danger"
                action={
                  <Button size="sm" onClick={state.reload}>
                    Try again
                  </Button>
                }
              >
                {state.message}
              </Notice>
            )
          }}
        </Fetcher>
      </div>
    </Card>
  )
}
