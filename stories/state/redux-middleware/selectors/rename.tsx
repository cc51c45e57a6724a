import { combineReducers } from '@reduxjs/toolkit'
import { useState, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Columns, Row } from '#stories/support/demo/layout'
import { Stat, Stats, List, Panel } from '../parts'
import { nested, normalised, renamed } from './shapes'

const reducer = combineReducers({ nested, normalised })
const start = reducer(undefined, { type: 'start' })

interface ShapeProps<J> {
  title: string
  /** The whole state, in which to count the copies of `name`. */
  state: { journeys: J[] }
  before: J[]
  name: string
  travellerOf: (journey: J) => string | undefined
}

function Shape<J extends { id: number; to: string }>(props: ShapeProps<J>): ReactNode {
  const { title, state, before, name, travellerOf } = props
  const replaced = state.journeys.filter((journey) => !before.includes(journey))
  const copies = JSON.stringify(state).split(JSON.stringify(name)).length - 1
  return (
    <Panel title={title}>
      <Stats>
        <Stat label="Copies of the name">{copies}</Stat>
        <Stat label="Journeys replaced">{replaced.length}</Stat>
      </Stats>
      <List label="Journeys">
        {state.journeys.map((journey) => (
          <li key={journey.id}>
            <span>
              {travellerOf(journey)} to {journey.to}
            </span>
            {replaced.includes(journey) && <Badge tone="warning">Replaced</Badge>}
          </li>
        ))}
      </List>
    </Panel>
  )
}

/** One action through two reducers, and what it changed in each. */
export function Rename(): ReactNode {
  const [{ before, after }, setStates] = useState({ before: start, after: start })
  const { entities } = after.normalised.travellers
  const name = entities.ada?.name ?? ''
  const other = name === 'Ada Okafor' ? 'Ada Reid' : 'Ada Okafor'

  function rename(): void {
    setStates({ before: after, after: reducer(after, renamed({ id: 'ada', name: other })) })
  }

  return (
    <>
      <Row>
        <Button variant="primary" onClick={rename}>
          Rename to {other}
        </Button>
      </Row>
      <Columns>
        <Shape
          title="Nested"
          state={after.nested}
          before={before.nested.journeys}
          name={name}
          travellerOf={({ traveller }) => traveller.name}
        />
        <Shape
          title="Normalised"
          state={after.normalised}
          before={before.normalised.journeys}
          name={name}
          travellerOf={({ travellerId }) => entities[travellerId]?.name}
        />
      </Columns>
    </>
  )
}
