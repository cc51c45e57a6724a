import { useState, type ReactNode } from 'react'
import { createTaskApi, TaskBoard, type TaskBoardProps } from 'react-pattern-catalog/board'
import { faults, type Network, type TaskBackend } from 'react-pattern-catalog/mocks'
import { ACCOUNTS } from '#src/scenarios/fixtures'
import { Button } from '#src/ui/button'
import { Demo, Row } from '#stories/support/demo/layout'
import { RequestLog } from '#stories/support/network/request-log'

interface BoardDemoProps extends Omit<TaskBoardProps, 'api' | 'accounts'> {
  network: Network<TaskBackend>
  accounts?: readonly string[]
}

function FailureControls({ network }: Pick<BoardDemoProps, 'network'>): ReactNode {
  const [stopFailing, setStopFailing] = useState<() => void>()

  function toggleAsColleague(): void {
    for (const account of ACCOUNTS) {
      const [task] = network.backend.tasks(account)
      if (task) network.backend.edit(task.id, { done: !task.done })
    }
  }

  function dropSocket(): void {
    network.sockets.drop()
    network.sockets.allow()
  }

  function toggleFailing(): void {
    stopFailing?.()
    const fault = faults.status(503, 'The server is read-only for now')
    const undo = stopFailing
      ? []
      : (['create', 'update', 'remove'] as const).map((route) => network.failAll(route, fault))
    setStopFailing(stopFailing ? undefined : () => () => undo.forEach((stop) => stop()))
  }

  return (
    <Row role="group" aria-label="Simulate failures">
      <Button size="sm" onClick={toggleAsColleague}>
        Edit as a colleague
      </Button>
      <Button size="sm" onClick={dropSocket}>
        Drop the socket
      </Button>
      <Button size="sm" variant={stopFailing ? 'danger' : 'secondary'} onClick={toggleFailing}>
        {stopFailing ? 'Accept saves again' : 'Reject saves'}
      </Button>
    </Row>
  )
}

/** A board to use by hand, with buttons that simulate failures. */
export function BoardDemo({ network, accounts = ACCOUNTS, ...props }: BoardDemoProps): ReactNode {
  const api = createTaskApi({ baseUrl: network.url, eventsUrl: `${network.socketUrl}/events` })
  return (
    <Demo width="medium">
      <TaskBoard
        key={[props.pageSize, props.debounceMs, props.undoMs].join()}
        api={api}
        accounts={accounts}
        {...props}
      />
      <FailureControls network={network} />
      <RequestLog network={network} />
    </Demo>
  )
}
