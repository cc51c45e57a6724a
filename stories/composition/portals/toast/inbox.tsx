import { useState, type ReactNode } from 'react'
import { useToast } from 'react-pattern-catalog/patterns/toast'
import { Button } from '#src/ui/button'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'

const BOUNCED =
  'Not forwarded. The mailbox of accounts.payable.northern-region@hartley-and-sons.example is full.'

export function Inbox(): ReactNode {
  const toast = useToast()
  const [archived, setArchived] = useState(false)

  function archive(): void {
    setArchived(true)
    toast.show({
      message: 'Message archived.',
      action: { label: 'Undo', onClick: () => setArchived(false) },
    })
  }

  return (
    <Card>
      <Stack tight>
        <Heading>Proofs for the spring catalogue</Heading>
        <Text muted>From Amara Okafor, in {archived ? 'Archive' : 'Inbox'}</Text>
      </Stack>
      <Row>
        <Button onClick={() => toast.show({ tone: 'success', message: 'Reminder set for 09:00.' })}>
          Remind me
        </Button>
        <Button onClick={archived ? () => setArchived(false) : archive}>
          {archived ? 'Move to inbox' : 'Archive'}
        </Button>
        <Button onClick={() => toast.show({ tone: 'danger', message: BOUNCED })}>Forward</Button>
      </Row>
    </Card>
  )
}
