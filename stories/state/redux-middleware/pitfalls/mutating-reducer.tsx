import { useState, type ReactNode } from 'react'
import { Provider, useSelector } from 'react-redux'
import { legacy_createStore as createStore, type Action } from 'redux'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'
import { Stat, Stats, List } from '../parts'

interface Route {
  stops: string[]
}

const LINE = ['Victoria', 'Clapham Junction', 'East Croydon', 'Gatwick Airport', 'Brighton']
const start = (): Route => ({ stops: LINE.slice(0, 2) })
const nextStop = ({ stops }: Route): string[] => LINE.slice(stops.length, stops.length + 1)

export function brokenReducer(state = start(), action: Action): Route {
  if (action.type !== 'route/extended') return state
  state.stops.push(...nextStop(state))
  return { ...state }
}

export function fixedReducer(state = start(), action: Action): Route {
  if (action.type !== 'route/extended') return state
  return { ...state, stops: [...state.stops, ...nextStop(state)] }
}

function StopCount(): ReactNode {
  const count = useSelector((state: Route) => state.stops.length)
  return <Stat label="Stops in the store">{count}</Stat>
}

function Stops(): ReactNode {
  const stops = useSelector((state: Route) => state.stops)
  return (
    <List label="Stops">
      {stops.map((stop) => (
        <li key={stop}>{stop}</li>
      ))}
    </List>
  )
}

export function RoutePlanner({ reducer }: { reducer: typeof fixedReducer }): ReactNode {
  const [store, setStore] = useState(() => createStore(reducer))
  return (
    <Provider store={store}>
      <Stats>
        <StopCount />
      </Stats>
      <Row>
        <Button onClick={() => store.dispatch({ type: 'route/extended' })}>Add a stop</Button>
        <Button variant="ghost" onClick={() => setStore(createStore(reducer))}>
          Start again
        </Button>
      </Row>
      <Stops />
    </Provider>
  )
}
