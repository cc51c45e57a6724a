import { configureStore, type Middleware } from '@reduxjs/toolkit'
import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'
import { card, FARE, farePaid } from '../card'
import { Figure, Figures } from '../parts'
import { pounds } from '../pounds'
import { useStoreState } from '../use-store-state'

export function swallowsFares(count: () => void): Middleware {
  return () => (next) => (action) => {
    if (farePaid.match(action)) count()
    else next(action)
  }
}

export function countsFares(count: () => void): Middleware {
  return () => (next) => (action) => {
    if (farePaid.match(action)) count()
    return next(action)
  }
}

export function FareGate({ analytics }: { analytics: typeof countsFares }): ReactNode {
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
      <Figures>
        <Figure label="Fares counted">{counted}</Figure>
        <Figure label="Balance">{pounds(balance)}</Figure>
      </Figures>
      <Row>
        <Button onClick={() => store.dispatch(farePaid(FARE))}>Pay a fare</Button>
      </Row>
    </>
  )
}
