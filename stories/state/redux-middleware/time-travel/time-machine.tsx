import { useState, type ReactNode } from 'react'
import type { Action } from 'redux'
import type { Network } from 'react-pattern-catalog/mocks'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Card, Heading, Row } from '#stories/support/demo/layout'
import { FARE, farePaid, topUp } from '../card'
import { createFeed, useFeed } from '../feed'
import { ActionList, Figure, Figures, Panel } from '../parts'
import { pounds } from '../pounds'
import { createRecordedStore, replay } from './recording'
import styles from './time-machine.module.css'

export function TimeMachine({ network }: { network: Pick<Network, 'url' | 'log'> }): ReactNode {
  const [recording] = useState(createFeed<Action>)
  const [store] = useState(() => createRecordedStore(recording.add))
  // How many actions to replay. Left unset, the page follows the present.
  const [visited, setVisited] = useState<number>()
  const actions = useFeed(recording)
  const requests = useFeed(network.log)

  const position = visited ?? actions.length
  const state = replay(actions.slice(0, position))
  const steps = ['the start', ...actions.map(({ type }) => type)]
  const visit = (step: number): void => setVisited(step < actions.length ? step : undefined)

  function inPresent(dispatch: () => unknown): void {
    setVisited(undefined)
    dispatch()
  }

  return (
    <>
      <Card>
        <Row spread>
          <Heading>Travel card</Heading>
          <Badge role="status" tone={visited === undefined ? 'success' : 'warning'}>
            {visited === undefined ? 'The present' : 'The past'}
          </Badge>
        </Row>
        <Figures>
          <Figure label="Balance">{pounds(state.balance)}</Figure>
          <Figure label="Journeys">{state.journeys}</Figure>
          <Figure label="Top-ups pending">{state.topUpsPending}</Figure>
        </Figures>
        <Row>
          <Button variant="primary" onClick={() => inPresent(() => store.dispatch(farePaid(FARE)))}>
            Pay a fare
          </Button>
          <Button onClick={() => inPresent(() => store.dispatch(topUp(network.url)))}>
            Top up
          </Button>
        </Row>
        {state.problem && <Notice tone="danger">{state.problem}</Notice>}
      </Card>
      <Panel title="History">
        <Figures>
          <Figure label="Actions replayed">
            {position} of {actions.length}
          </Figure>
          <Figure label="Requests sent">{requests.length}</Figure>
        </Figures>
        <input
          type="range"
          aria-label="Point in time"
          aria-valuetext={`${position}: ${steps[position] ?? ''}`}
          className={styles.slider}
          max={actions.length}
          value={position}
          disabled={actions.length === 0}
          onChange={(event) => visit(event.target.valueAsNumber)}
        />
        <ActionList label="Steps" actions={steps} selected={position} onSelect={visit} fadeLater />
      </Panel>
    </>
  )
}
