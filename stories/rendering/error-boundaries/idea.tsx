import { Component, useState, type ReactNode } from 'react'

class Boundary extends Component<{ children: ReactNode }> {
  override state = { failed: false }
  // React calls this when a child throws during its render.
  static getDerivedStateFromError = (): object => ({ failed: true })
  override render(): ReactNode {
    if (!this.state.failed) return this.props.children
    return <p role="alert">The stock could not be shown.</p>
  }
}

function Stock(): ReactNode {
  const [left, setLeft] = useState(1)
  if (left < 0) throw new Error('The stock cannot be negative.')
  return <button onClick={() => setLeft(left - 1)}>Sell ({left})</button>
}

export default function App(): ReactNode {
  return (
    <>
      <p>Sell two. This text is outside the boundary, so it stays.</p>
      <Boundary>
        <Stock />
      </Boundary>
    </>
  )
}
