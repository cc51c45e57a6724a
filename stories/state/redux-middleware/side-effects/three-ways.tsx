import { useState, type ReactNode } from 'react'
import { createLogger } from 'react-pattern-catalog/patterns/redux-middleware'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Columns, Row, Text } from '#stories/support/demo/layout'
import { createFeed, useFeed, type Feed } from '../feed'
import { Code, Figure, Lines, Panel } from '../parts'
import { pounds } from '../pounds'
import { useStoreState } from '../use-store-state'
import { createGetFare, type FareFinder } from './fares'
import styles from './three-ways.module.css'
import { withListener } from './with-listener'
import { withSaga } from './with-saga'
import { withThunk } from './with-thunk'

const WAYS = { Thunk: withThunk, Saga: withSaga, Listener: withListener }
const STATIONS = ['Brighton', 'Cambridge', 'Oxford', 'Keswick']

interface WayProps extends FareFinder {
  name: string
  log: Feed<string>
}

function Way({ name, store, log }: WayProps): ReactNode {
  const state = useStoreState(store)
  const actions = useFeed(log).slice(-4)
  return (
    <Panel title={name}>
      {state.status === 'idle' && <Figure label="No station chosen">–</Figure>}
      {state.status === 'loading' && <Figure label={`To ${state.to}`}>…</Figure>}
      {state.status === 'found' && (
        <Figure label={`To ${state.fare.to}`}>{pounds(state.fare.price)}</Figure>
      )}
      {state.status === 'failed' && <Notice tone="danger">{state.message}</Notice>}
      {actions.length > 0 && (
        <Lines label="Actions">
          {actions.map((type, index) => (
            <li key={index}>
              <Code>{type}</Code>
            </li>
          ))}
        </Lines>
      )}
    </Panel>
  )
}

/** Three stores with one reducer. Each press goes to all three. */
export function ThreeWays({ apiUrl }: { apiUrl: string }): ReactNode {
  const [ways] = useState(() =>
    Object.entries(WAYS).map(([name, create]) => {
      const log = createFeed<string>()
      const logger = createLogger({ write: ({ action }) => log.add(action.type) })
      return { name, log, ...create(createGetFare(apiUrl), logger) }
    }),
  )
  return (
    <>
      <Row>
        <Text>Find the fare to</Text>
        {STATIONS.map((station) => (
          <Button key={station} onClick={() => ways.forEach(({ ask }) => ask(station))}>
            {station}
          </Button>
        ))}
      </Row>
      <Columns className={styles.ways}>
        {ways.map((way) => (
          <Way key={way.name} {...way} />
        ))}
      </Columns>
    </>
  )
}
