import type { ReactNode } from 'react'
import { useHydrated } from 'react-pattern-catalog/patterns/browser-state'

function BrokenClock(): ReactNode {
  return <p>{`Prices as of ${new Date().toISOString()}`}</p>
}

function BrokenWidth(): ReactNode {
  const width = typeof window === 'undefined' ? 0 : window.innerWidth
  return <p>{`Laid out for ${width} pixels`}</p>
}

function FixedClock(): ReactNode {
  const time = useHydrated() ? new Date().toISOString() : 'today'
  return <p>{`Prices as of ${time}`}</p>
}

function FixedWidth(): ReactNode {
  const width = useHydrated() ? `${window.innerWidth} pixels` : 'any screen'
  return <p>{`Laid out for ${width}`}</p>
}

export const PAGES = {
  date: { broken: <BrokenClock />, fixed: <FixedClock /> },
  window: { broken: <BrokenWidth />, fixed: <FixedWidth /> },
}
