import { useState, type ReactNode } from 'react'
import type { Action } from 'redux'
import type { Network } from 'react-pattern-catalog/mocks'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Card, Heading, Row } from '#stories/support/demo/layout'
import { FARE, farePaid, topUp } from '../card'
import { createFeed, useFeed } from '../feed'
import { ActionList, Stat, Stats, Panel } from '../parts'
import { formatPrice } from '../format-price'
import { createRecordedStore, replay } from './recording'
import styles from './time-machine.module.css'

export function TimeMachine({ network }: { network: Pick<Network, 'url' | 'log'> }): ReactNode {
  const [recording] = useState(createFeed<Action>)
  const [store] = useState(() => createRecordedStore(recording.add))
  // How many actions to replay. While it is unset, the page shows the latest state.
  const [pastStep, setPastStep] = useState<number>()
  const actions = useFeed(recording)
  const requests = useFeed(network.log)

  const position = pastStep ?? actions.length
  const state = replay(actions.slice(0, position))
  const steps = ['the start', ...actions.map(({ type }) => type)]
  const jumpTo = (step: number): void => setPastStep(step < actions.length ? step : undefined)

  function dispatchInPresent(dispatch: () => unknown): void {
    setPastStep(undefined)
    dispatch()
  }

  return (
    <>
      <Card>
        <Row spread>
          <Heading>Travel card</Heading>
          <Badge role="status" tone={pastStep === undefined ? 'success' : 'warning'}>
            {pastStep === undefined ? 'The present' : 'The past'}
          </Badge>
        </Row>
        <Stats>
          <Stat label="Balance">{formatPrice(state.balance)}</Stat>
          <Stat label="Journeys">{state.journeys}</Stat>
          <Stat label="Top-ups pending">{state.topUpsPending}</Stat>
        </Stats>
        <Row>
          <Button
            variant="primary"
            onClick={() => dispatchInPresent(() => store.dispatch(farePaid(FARE)))}
          >
            Pay a fare
          </Button>
          <Button onClick={() => dispatchInPresent(() => store.dispatch(topUp(network.url)))}>
            Top up
          </Button>
        </Row>
        {state.error && <Notice tone="danger">{state.error}</Notice>}
      </Card>
      <Panel title="History">
        <Stats>
          <Stat label="Actions replayed">
            {position} of {actions.length}
          </Stat>
          <Stat label="Requests sent">{requests.length}</Stat>
        </Stats>
        <input
          type="range"
          aria-label="Point in time"
          aria-valuetext={`${position}: ${steps[position] ?? ''}`}
          className={styles.slider}
          max={actions.length}
          value={position}
          disabled={actions.length === 0}
          onChange={(event) => jumpTo(event.target.valueAsNumber)}
        />
        <ActionList label="Steps" actions={steps} selected={position} onSelect={jumpTo} fadeLater />
      </Panel>
    </>
  )
}
