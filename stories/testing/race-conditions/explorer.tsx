import type { SetupWorker } from 'msw/browser'
import { useState, type ReactNode } from 'react'
import { OrderError, type ExploreResult } from 'react-pattern-catalog/network'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Demo, Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { exploreSearch } from './explore-search'
import { OrderTimeline } from './order-timeline'
import { BrokenSearch } from './pitfalls/broken-search'
import { Search } from './search'

type Outcome = 'Not run yet.' | 'Running…' | ExploreResult | { error: unknown }

function Report({ outcome }: { outcome: Outcome }): ReactNode {
  if (typeof outcome === 'string') return <Text muted>{outcome}</Text>
  if ('runs' in outcome) {
    return (
      <Notice tone="success" role="status">
        Passed {outcome.exhaustive ? 'all' : 'a sample of'} {outcome.runs} orders.
      </Notice>
    )
  }
  const { error } = outcome
  if (!(error instanceof OrderError)) return <Notice tone="danger">{errorMessage(error)}</Notice>
  return (
    <>
      <Notice tone="danger">
        Failed on run {error.runs}. {errorMessage(error.cause)}
      </Notice>
      <OrderTimeline steps={error.steps} />
    </>
  )
}

/** Runs one test on both versions, one after the other, since explorations must not overlap. */
export function Explorer({ msw, signal }: { msw: SetupWorker; signal: AbortSignal }): ReactNode {
  const [broken, setBroken] = useState<Outcome>('Not run yet.')
  const [fixed, setFixed] = useState<Outcome>('Not run yet.')
  const running = fixed === 'Running…'

  async function run(): Promise<void> {
    if (running) return
    setBroken('Running…')
    setFixed('Running…')
    setBroken(await exploreSearch(BrokenSearch, msw, signal).catch((error: unknown) => ({ error })))
    setFixed(await exploreSearch(Search, msw, signal).catch((error: unknown) => ({ error })))
  }

  return (
    <Demo width="medium">
      <Row spread>
        <Text>The test types “br”, and expects Brighton and Bristol.</Text>
        <Button variant="primary" aria-disabled={running} onClick={() => void run()}>
          Try every order
        </Button>
      </Row>
      <Panel title="Broken search">
        <Report outcome={broken} />
      </Panel>
      <Panel title="Fixed search">
        <Report outcome={fixed} />
      </Panel>
    </Demo>
  )
}
