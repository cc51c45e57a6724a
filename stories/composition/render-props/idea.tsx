import { useState, type ReactNode } from 'react'

type Render = (on: boolean, toggle: () => void) => ReactNode

// Toggle owns the state. Its caller owns the markup.
function Toggle({ children }: { children: Render }): ReactNode {
  const [on, setOn] = useState(false)
  return children(on, () => setOn(!on))
}

export default function App(): ReactNode {
  return (
    <Toggle>
      {(on, toggle) => (
        <button onClick={toggle}>Lights {on ? 'on' : 'off'}</button>
      )}
    </Toggle>
  )
}
