import { useState, type ReactNode } from 'react'
import { faults, type Network } from 'react-pattern-catalog/mocks'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Card, Columns, Demo, Heading, Row, Text } from '#stories/support/demo/layout'
import { RequestLog } from '#stories/support/network/request-log'
import type { createTravelBackend } from '../backend'
import { BAD_VOUCHER, FARE, farePaid, topUp, voucherRedeemed } from '../card'
import { useFeed } from '../feed'
import { ActionList, Code, List, Panel } from '../parts'
import { createPipelineStore } from './pipeline-store'
import { StateChange, Stages } from './trace-view'

interface Props {
  network: Network<ReturnType<typeof createTravelBackend>>
}

const SHOWN = 6

function Reports({ network }: Props): ReactNode {
  const [stopFailing, setStopFailing] = useState<() => void>()
  const reports = useFeed(network.log).filter(({ route }) => route === 'report')
  const latest = reports.at(-1)
  const hideStack = (key: string, value: unknown): unknown => (key === 'stack' ? '…' : value)

  function toggleServer(): void {
    stopFailing?.()
    const stop = stopFailing ? undefined : network.failAll('report', faults.status(503))
    setStopFailing(() => stop)
  }

  return (
    <Panel title="Crash reports">
      <Row spread>
        <Badge>{reports.length} sent</Badge>
        <Button size="sm" variant={stopFailing ? 'danger' : 'secondary'} onClick={toggleServer}>
          {stopFailing ? 'Accept reports again' : 'Reject reports'}
        </Button>
      </Row>
      {latest ? (
        <Code>{JSON.stringify(latest.body, hideStack, 2)}</Code>
      ) : (
        <Text muted>Redeem the bad voucher to see what is sent.</Text>
      )}
    </Panel>
  )
}

export function Pipeline({ network }: Props): ReactNode {
  const [{ store, ...feeds }] = useState(() => createPipelineStore(network.url))
  const [picked, setPicked] = useState<number>()
  const traces = useFeed(feeds.traces)
    .toSorted((a, b) => a.id - b.id)
    .slice(-SHOWN)
  const log = useFeed(feeds.log).slice(-SHOWN)
  const trace = traces.find(({ id }) => id === picked) ?? traces.at(-1)

  function run(dispatch: () => unknown): void {
    setPicked(undefined)
    try {
      dispatch()
    } catch {
      // The reporter rethrows the error. Here, the trace shows it.
    }
  }

  return (
    <Demo width="wide">
      <Card>
        <Row spread>
          <Heading>Travel card</Heading>
          <Row>
            <Button variant="primary" onClick={() => run(() => store.dispatch(farePaid(FARE)))}>
              Pay a fare
            </Button>
            <Button onClick={() => run(() => store.dispatch(topUp(network.url)))}>Top up</Button>
            <Button onClick={() => run(() => store.dispatch(voucherRedeemed(BAD_VOUCHER)))}>
              Redeem a bad voucher
            </Button>
          </Row>
        </Row>
        <Text muted role="status">
          {trace
            ? `Dispatched ${trace.label}. ${trace.error ?? ''}`
            : 'Press a button to dispatch.'}
        </Text>
        <Stages trace={trace} />
        <StateChange {...(trace ?? { before: store.getState(), after: store.getState() })} />
        {trace && (
          <ActionList
            label="Dispatches"
            actions={traces.map(({ label }) => label)}
            selected={traces.indexOf(trace)}
            onSelect={(index) => setPicked(traces[index]?.id)}
          />
        )}
      </Card>
      <Columns>
        <Panel title="Log">
          {log.length === 0 ? (
            <Text muted>Nothing has reached the logger.</Text>
          ) : (
            <List label="Logged actions">
              {log.map(({ action, threw }, index) => (
                <li key={index}>
                  <Code>{action.type}</Code>
                  {threw && <Badge tone="danger">Threw</Badge>}
                </li>
              ))}
            </List>
          )}
        </Panel>
        <Reports network={network} />
      </Columns>
      <RequestLog network={network} />
    </Demo>
  )
}
