import { useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Button } from '#src/ui/button'
import { Card, Row, Text } from '#stories/support/demo/layout'
import { Actions } from '../actions'

interface StackedProps {
  /** Whether the second dialog is a child of the first, or its sibling. */
  nested?: boolean
  onRemoved: () => void
}

function Member({ nested = false, onRemoved }: StackedProps): ReactNode {
  const [editing, setEditing] = useState(false)
  const [confirming, setConfirming] = useState(false)

  const confirmation = (
    <Dialog
      role="alertdialog"
      title="Remove Joost?"
      description="He will lose access to this project."
      open={confirming}
      onOpenChange={setConfirming}
    >
      <Actions>
        {!nested && <Button onClick={() => setEditing(false)}>Close his details</Button>}
        <Button autoFocus onClick={() => setConfirming(false)}>
          Keep
        </Button>
        <Button variant="danger" onClick={onRemoved}>
          Remove
        </Button>
      </Actions>
    </Dialog>
  )

  return (
    <>
      <Dialog
        title="Joost de Wit"
        description="An editor since March."
        open={editing}
        onOpenChange={setEditing}
        trigger={(props) => <Button {...props}>Manage Joost</Button>}
      >
        <Actions>
          <Button onClick={() => setEditing(false)}>Done</Button>
          <Button onClick={() => setConfirming(true)}>Remove from project</Button>
        </Actions>
        {nested && confirmation}
      </Dialog>
      {!nested && confirmation}
    </>
  )
}

export function Team({ nested }: Pick<StackedProps, 'nested'>): ReactNode {
  const [member, setMember] = useState(true)
  return (
    <Card>
      <Row spread>
        <Text>{member ? 'Joost is on this project' : 'Joost has left'}</Text>
        {member && <Member nested={nested} onRemoved={() => setMember(false)} />}
        {!member && <Button onClick={() => setMember(true)}>Add him again</Button>}
      </Row>
    </Card>
  )
}
