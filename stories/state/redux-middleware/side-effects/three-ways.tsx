import { useState, type ReactNode } from 'react'
import { createLogger } from 'react-pattern-catalog/patterns/redux-middleware'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Columns, Row, Text } from '#stories/support/demo/layout'
import { createFeed, useFeed, type Feed } from '../feed'
import { Code, Stat, List, Panel } from '../parts'
import { formatPrice } from '../format-price'
import { useStoreState } from '../use-store-state'
import { createGetFare, type FareFinder } from './fares'
import styles from './three-ways.module.css'
import { withListener } from './with-listener'
import { withSaga } from './with-saga'
import { withThunk } from './with-thunk'

const APPROACHES = { Thunk: withThunk, Saga: withSaga, Listener: withListener }
const STATIONS = ['Brighton', 'Cambridge', 'Oxford', 'Keswick']

interface ApproachProps extends FareFinder {
  name: string
  log: Feed<string>
}

function Approach({ name, store, log }: ApproachProps): ReactNode {
  const state = useStoreState(store)
  const actions = useFeed(log).slice(-4)
  return (
    <Panel title={name}>
      {state.status === 'idle' && <Stat label="No station chosen">–</Stat>}
      {state.status === 'loading' && <Stat label={`To ${state.to}`}>…</Stat>}
      {state.status === 'found' && (
        <Stat label={`To ${state.fare.to}`}>{formatPrice(state.fare.price)}</Stat>
      )}
      {state.status === 'failed' && <Notice tone="danger">{state.message}</Notice>}
      {actions.length > 0 && (
        <List label="Actions">
          {actions.map((type, index) => (
            <li key={index}>
              <Code>{type}</Code>
            </li>
          ))}
        </List>
      )}
    </Panel>
  )
}

/** Three stores with one reducer. Each press goes to all three. */
export function ThreeWays({ apiUrl }: { apiUrl: string }): ReactNode {
  const [approaches] = useState(() =>
    Object.entries(APPROACHES).map(([name, create]) => {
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
          <Button key={station} onClick={() => approaches.forEach(({ search }) => search(station))}>
            {station}
          </Button>
        ))}
      </Row>
      <Columns className={styles.approaches}>
        {approaches.map((approach) => (
          <Approach key={approach.name} {...approach} />
        ))}
      </Columns>
    </>
  )
}
