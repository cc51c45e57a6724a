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
  return useHydrated() ? <BrokenClock /> : <p>Prices as of today</p>
}

function FixedWidth(): ReactNode {
  return useHydrated() ? <BrokenWidth /> : <p>Laid out for any screen</p>
}

export const PAGES = {
  date: { broken: <BrokenClock />, fixed: <FixedClock /> },
  window: { broken: <BrokenWidth />, fixed: <FixedWidth /> },
}
