import { useState, type ReactNode } from 'react'

const PANELS: Record<string, string> = {
  Journey: 'The sleeper leaves Vienna at 21:27.',
  Seats: 'Coach 402, berths 31 and 32.',
}

export default function App(): ReactNode {
  const [selected, setSelected] = useState('Journey')
  const tabs = Object.keys(PANELS).map((name) => (
    <button
      key={name}
      role="tab"
      aria-selected={name === selected}
      onClick={() => setSelected(name)}
    >
      {name}
    </button>
  ))
  return (
    <>
      <div role="tablist">{tabs}</div>
      <p role="tabpanel">{PANELS[selected]}</p>
    </>
  )
}
