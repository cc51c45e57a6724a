import { useState, type ComponentType, type ReactNode } from 'react'

type Toggle = { on: boolean; toggle: () => void }
type Room = { room: string }

// A HOC takes a component, and returns a new one that wraps it.
function withToggle<P>(Component: ComponentType<P & Toggle>) {
  return function WithToggle(props: P): ReactNode {
    const [on, setOn] = useState(false)
    return <Component {...props} on={on} toggle={() => setOn(!on)} />
  }
}

function Light({ room, on, toggle }: Room & Toggle): ReactNode {
  const state = on ? 'on' : 'off'
  return <button onClick={toggle}>{`${room} light ${state}`}</button>
}

const LightWithToggle = withToggle(Light)

export default function App(): ReactNode {
  return <LightWithToggle room="Kitchen" />
}
