import { useRef, type ReactNode } from 'react'
import { faults, type Fault } from 'react-pattern-catalog/mocks'
import { Button } from '#src/ui/button'
import { Chip } from '#stories/support/demo/chips'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import styles from './compare.module.css'
import { useChanges, type Comparison } from './comparison'
import type { RequestGroup } from './held-requests'

// The server has already applied this request, so only a gateway could return an error.
const FAILURES = {
  request: faults.status(500, 'The disk is full'),
  reply: faults.status(504, 'The gateway gave up waiting'),
}

export function HeldRequestList({ comparison }: { comparison: Comparison }): ReactNode {
  useChanges(comparison)
  const { columns, heldRequests } = comparison
  const groups = heldRequests.groups()
  const list = useRef<HTMLDivElement>(null)
  function decide(group: RequestGroup, fault?: Fault): void {
    // The button is about to be removed, and the focus would be lost with it.
    list.current?.focus({ preventScroll: true })
    group.decide(fault)
  }

  if (!heldRequests.isHeld()) return null
  return (
    <div ref={list} tabIndex={0} role="group" aria-label="Held requests" className={styles.groups}>
      {groups.length === 0 && (
        <Text muted>Nothing is waiting. Check a task or search, and its request stops here.</Text>
      )}
      {groups.map((group) => {
        const { key, label, stage, stores } = group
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
                {stores.length === columns.length ? 'every board' : stores.join(', ')}
              </Text>
            </Stack>
            <Row>
              <Button size="sm" variant="primary" onClick={() => decide(group)}>
                Deliver
              </Button>
              <Button size="sm" onClick={() => decide(group, FAILURES[stage])}>
                Fail
              </Button>
              <Button size="sm" onClick={() => decide(group, faults.drop())}>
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
  const { columns, heldRequests, onEachServer } = comparison

  function toggleAsColleague(): void {
    const account = columns[0]?.snapshot()?.status.account ?? ''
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
        checked={heldRequests.isHeld()}
        onChange={(event) => heldRequests.setHeld(event.target.checked)}
      >
        You are the network
      </Chip>
      <Button size="sm" onClick={toggleAsColleague}>
        Edit as a colleague
      </Button>
      <Button size="sm" onClick={dropSockets}>
        Drop the sockets
      </Button>
    </>
  )
}
