import { useState, type ReactNode } from 'react'
import { applyMiddleware, legacy_createStore as createStore, type Middleware } from 'redux'
import { thunk } from 'redux-thunk'
import type { Network } from 'react-pattern-catalog/mocks'
import { createCrashReporter } from 'react-pattern-catalog/patterns/redux-middleware'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { card, type CardStore, type CardThunk } from '../card'
import { useFeed } from '../feed'
import { Stat, Stats } from '../parts'

export const createBrokenStore = (crashReporter: Middleware): CardStore =>
  createStore(card.reducer, applyMiddleware(thunk, crashReporter))

export const createFixedStore = (crashReporter: Middleware): CardStore =>
  createStore(card.reducer, applyMiddleware(crashReporter, thunk))

const printReceipt: CardThunk<void> = () => {
  throw new Error('The receipt has no template.')
}

interface Props {
  network: Pick<Network, 'url' | 'log'>
  create: (crashReporter: Middleware) => CardStore
}

export function Receipts({ network, create }: Props): ReactNode {
  const [store] = useState(() =>
    create(createCrashReporter({ url: `${network.url}/crashes`, secrets: ['token'] })),
  )
  const [crashes, setCrashes] = useState<string[]>([])
  const reports = useFeed(network.log)

  function print(): void {
    try {
      store.dispatch(printReceipt)
    } catch (error) {
      setCrashes([...crashes, errorMessage(error)])
    }
  }

  return (
    <>
      <Stats>
        <Stat label="Crashes">{crashes.length}</Stat>
        <Stat label="Reports sent">{reports.length}</Stat>
      </Stats>
      <Row>
        <Button onClick={print}>Print a receipt</Button>
      </Row>
      <Text muted role="status">
        {crashes.at(-1) ?? 'The thunk behind this button throws.'}
      </Text>
    </>
  )
}
