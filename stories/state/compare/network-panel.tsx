import { useRef, type ReactNode } from 'react'
import { faults, type Fault } from 'react-pattern-catalog/mocks'
import { Button } from '#src/ui/button'
import { Chip } from '#stories/support/demo/chips'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import styles from './compare.module.css'
import { useChanges, type Comparison } from './comparison'
import type { Parcel } from './held-requests'

// A response that fails has been applied, and only a gateway would say so with an error.
const FAILURES = {
  request: faults.status(500, 'The disk is full'),
  reply: faults.status(504, 'The gateway gave up waiting'),
}

export function WaitingList({ comparison }: { comparison: Comparison }): ReactNode {
  useChanges(comparison)
  const { lanes, wire } = comparison
  const parcels = wire.parcels()
  const list = useRef<HTMLDivElement>(null)
  function decide(parcel: Parcel, fault?: Fault): void {
    // The button is about to go, and would take the focus with it.
    list.current?.focus({ preventScroll: true })
    parcel.decide(fault)
  }

  if (!wire.isHeld()) return null
  return (
    <div ref={list} tabIndex={0} role="group" aria-label="On the wire" className={styles.parcels}>
      {parcels.length === 0 && (
        <Text muted>Nothing is waiting. Tick a task or search, and its request stops here.</Text>
      )}
      {parcels.map((parcel) => {
        const { key, label, stage, stores } = parcel
        return (
          <Row
            key={key}
            spread
            role="group"
            aria-label={`${label}: ${stage === 'reply' ? 'response' : 'request'}`}
          >
            <Stack tight>
              <Text>
                {stage === 'reply' && 'Response to: '}
                {label}
              </Text>
              <Text muted>
                {stage === 'request'
                  ? 'On its way to the server, from '
                  : 'Applied, and on its way back to '}
                {stores.length === lanes.length ? 'every board' : stores.join(', ')}
              </Text>
            </Stack>
            <Row>
              <Button size="sm" variant="primary" onClick={() => decide(parcel)}>
                Deliver
              </Button>
              <Button size="sm" onClick={() => decide(parcel, FAILURES[stage])}>
                Fail
              </Button>
              <Button size="sm" onClick={() => decide(parcel, faults.drop())}>
                Drop
              </Button>
            </Row>
          </Row>
        )
      })}
    </div>
  )
}

export function NetworkSwitches({ comparison }: { comparison: Comparison }): ReactNode {
  useChanges(comparison)
  const { lanes, wire, onEachServer } = comparison

  function tickAsColleague(): void {
    const account = lanes[0]?.showing()?.status.account ?? ''
    onEachServer(({ backend }) => {
      const [task] = backend.tasks(account)
      if (task) backend.edit(task.id, { done: !task.done })
    })
  }

  function dropSockets(): void {
    onEachServer(({ sockets }) => {
      sockets.drop()
      sockets.allow()
    })
  }

  return (
    <>
      <Chip
        type="checkbox"
        checked={wire.isHeld()}
        onChange={(event) => wire.setHeld(event.target.checked)}
      >
        You are the network
      </Chip>
      <Button size="sm" onClick={tickAsColleague}>
        Edit as a colleague
      </Button>
      <Button size="sm" onClick={dropSockets}>
        Drop the sockets
      </Button>
    </>
  )
}
