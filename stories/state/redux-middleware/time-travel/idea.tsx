import { useState, type ReactNode } from 'react'

const recorded = ['top up', 'pay', 'pay', 'top up', 'pay']

const reducer = (balance: number, action: string): number =>
  action === 'top up' ? balance + 10 : balance - 3

export default function App(): ReactNode {
  const [step, setStep] = useState(recorded.length)
  // Replaying the actions up to a step rebuilds the state at that step.
  const replayed = recorded.slice(0, step)
  return (
    <>
      <input
        type="range"
        aria-label="Step"
        max={recorded.length}
        value={step}
        onChange={(event) => setStep(event.target.valueAsNumber)}
      />
      <p>Balance: £{replayed.reduce(reducer, 0)}</p>
      <p>{['start', ...replayed].join(' → ')}</p>
    </>
  )
}
