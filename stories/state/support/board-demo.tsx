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

function Provocations({ network }: Pick<BoardDemoProps, 'network'>): ReactNode {
  const [mend, setMend] = useState<() => void>()

  function tickAsColleague(): void {
    for (const account of ACCOUNTS) {
      const [task] = network.backend.tasks(account)
      if (task) network.backend.edit(task.id, { done: !task.done })
    }
  }

  function dropSocket(): void {
    network.sockets.drop()
    network.sockets.allow()
  }

  function toggleRefusing(): void {
    mend?.()
    const fault = faults.status(503, 'The server is read-only for now')
    const undo = mend
      ? []
      : (['create', 'update', 'remove'] as const).map((route) => network.failAll(route, fault))
    setMend(mend ? undefined : () => () => undo.forEach((stop) => stop()))
  }

  return (
    <Row role="group" aria-label="Provoke the board">
      <Button size="sm" onClick={tickAsColleague}>
        Edit as a colleague
      </Button>
      <Button size="sm" onClick={dropSocket}>
        Drop the socket
      </Button>
      <Button size="sm" variant={mend ? 'danger' : 'secondary'} onClick={toggleRefusing}>
        {mend ? 'Accept saves again' : 'Refuse saves'}
      </Button>
    </Row>
  )
}

/** A board to use by hand, with ways to make trouble for it. */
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
      <Provocations network={network} />
      <RequestLog network={network} />
    </Demo>
  )
}
