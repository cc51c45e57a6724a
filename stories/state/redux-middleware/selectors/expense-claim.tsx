import { configureStore } from '@reduxjs/toolkit'
import { useId, useState, type ReactNode } from 'react'
import { Provider, useDispatch, useSelector } from 'react-redux'
import { Input, Label, Select } from '#src/ui/input'
import { Columns, Row, Stack } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'
import { createFeed, useFeed, type Feed } from '../feed'
import { Stat, List, Panel } from '../parts'
import { formatPrice } from '../format-price'
import { claim, createSelectors, type Claim, type SelectJourneys } from './expenses'

function Fields(): ReactNode {
  const id = useId()
  const dispatch = useDispatch()
  const traveller = useSelector((state: Claim) => state.traveller)
  const note = useSelector((state: Claim) => state.note)
  return (
    <Columns>
      <Stack tight>
        <Label htmlFor={`${id}-note`}>Note for accounts</Label>
        <Input
          id={`${id}-note`}
          placeholder="Type here, and watch the counts"
          value={note}
          onChange={(event) => dispatch(claim.actions.noteChanged(event.target.value))}
        />
      </Stack>
      <Stack tight>
        <Label htmlFor={`${id}-traveller`}>Traveller</Label>
        <Select
          id={`${id}-traveller`}
          value={traveller}
          onChange={(event) => dispatch(claim.actions.travellerChosen(event.target.value))}
        >
          <option value="ada">Ada Okafor</option>
          <option value="lin">Lin Zhao</option>
        </Select>
      </Stack>
    </Columns>
  )
}

function Computations({ runs }: { runs: Feed<null> }): ReactNode {
  return <Stat label="Computations">{useFeed(runs).length}</Stat>
}

function Journeys({ select, runs }: { select: SelectJourneys; runs: Feed<null> }): ReactNode {
  // In development, this check would re-run each selector, and warn about the plain one.
  const journeys = useSelector(select, { devModeChecks: { stabilityCheck: 'never' } })
  return (
    <>
      <Row spread>
        <Computations runs={runs} />
        <RenderCount name="List" />
      </Row>
      <List label="Journeys">
        {journeys.map(({ id, to, price }) => (
          <li key={id}>
            <span>{to}</span> <span>{formatPrice(price)}</span>
          </li>
        ))}
      </List>
    </>
  )
}

export function ExpenseClaim(): ReactNode {
  const [{ store, runs, selectors }] = useState(() => {
    const runs = { plain: createFeed<null>(), memoised: createFeed<null>() }
    const selectors = createSelectors({
      plain: () => runs.plain.add(null),
      memoised: () => runs.memoised.add(null),
    })
    return { store: configureStore({ reducer: claim.reducer }), runs, selectors }
  })
  return (
    <Provider store={store}>
      <Fields />
      <Columns>
        <Panel title="Plain">
          <Journeys select={selectors.plain} runs={runs.plain} />
        </Panel>
        <Panel title="Memoised">
          <Journeys select={selectors.memoised} runs={runs.memoised} />
        </Panel>
      </Columns>
    </Provider>
  )
}
