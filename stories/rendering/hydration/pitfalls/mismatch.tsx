import type { ReactNode } from 'react'
import { useHydrated } from 'react-pattern-catalog/patterns/browser-state'

function Clock(): ReactNode {
  return <p>{`Prices as of ${new Date().toISOString()}`}</p>
}

function Width(): ReactNode {
  const width = typeof window === 'undefined' ? 0 : window.innerWidth
  return <p>{`Laid out for ${width} pixels`}</p>
}

function SafeClock(): ReactNode {
  return useHydrated() ? <Clock /> : <p>Prices as of today</p>
}

function SafeWidth(): ReactNode {
  return useHydrated() ? <Width /> : <p>Laid out for any screen</p>
}

export const PAGES = {
  date: { broken: <Clock />, fixed: <SafeClock /> },
  window: { broken: <Width />, fixed: <SafeWidth /> },
}
