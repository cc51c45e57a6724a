import { Component, useState, type FC, type ReactNode } from 'react'

// Only a class can catch an error that is thrown during render.
function withErrorBoundary(Inner: FC) {
  return class extends Component {
    override state = { failed: false }
    static getDerivedStateFromError = () => ({ failed: true })
    override render(): ReactNode {
      return this.state.failed ? <p role="alert">Failed.</p> : <Inner />
    }
  }
}

function Chart(): ReactNode {
  const [broken, setBroken] = useState(false)
  if (broken) throw new Error('The chart has no data')
  return <button onClick={() => setBroken(true)}>Break the chart</button>
}

const SafeChart = withErrorBoundary(Chart)

export default function App(): ReactNode {
  return (
    <>
      <SafeChart />
      <p>The rest of the page stays.</p>
    </>
  )
}
