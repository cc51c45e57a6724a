import { configureStore, type Middleware } from '@reduxjs/toolkit'
import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'
import { card, FARE, farePaid } from '../card'
import { Stat, Stats } from '../parts'
import { formatPrice } from '../format-price'
import { useStoreState } from '../use-store-state'

export function brokenAnalytics(count: () => void): Middleware {
  return () => (next) => (action) => {
    if (farePaid.match(action)) count()
    else next(action)
  }
}

export function fixedAnalytics(count: () => void): Middleware {
  return () => (next) => (action) => {
    if (farePaid.match(action)) count()
    return next(action)
  }
}

export function FareGate({ analytics }: { analytics: typeof fixedAnalytics }): ReactNode {
  const [counted, setCounted] = useState(0)
  const [store] = useState(() =>
    configureStore({
      reducer: card.reducer,
      middleware: (defaults) => defaults().concat(analytics(() => setCounted((n) => n + 1))),
    }),
  )
  const { balance } = useStoreState(store)
  return (
    <>
      <Stats>
        <Stat label="Fares counted">{counted}</Stat>
        <Stat label="Balance">{formatPrice(balance)}</Stat>
      </Stats>
      <Row>
        <Button onClick={() => store.dispatch(farePaid(FARE))}>Pay a fare</Button>
      </Row>
    </>
  )
}
