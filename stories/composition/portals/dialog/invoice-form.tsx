import { useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import { Actions } from '../actions'

/** A form whose dialog holds a form of its own. The status shows the outer form's last event. */
export function InvoiceForm(): ReactNode {
  const [client, setClient] = useState('Hartley & Sons')
  const [status, setStatus] = useState('Draft')
  const [draft, setDraft] = useState('')

  return (
    <form
      onChange={() => setStatus('Edited')}
      onReset={() => setStatus('Cleared')}
      onSubmit={(event) => {
        event.preventDefault()
        setStatus('Sent')
      }}
    >
      <Card>
        <Row spread>
          <Heading>Invoice for {client}</Heading>
          <Text role="status" muted>
            {status}
          </Text>
        </Row>
        <Input aria-label="Reference" defaultValue="Spring catalogue, first half" />
        <Actions>
          <Dialog title="New client" trigger={(props) => <Button {...props}>New client</Button>}>
            {({ close }) => (
              <form
                onReset={() => setDraft('')}
                onSubmit={(event) => {
                  event.preventDefault()
                  setClient(draft)
                  close()
                }}
              >
                <Stack>
                  <Input
                    aria-label="Company"
                    placeholder="Company"
                    required
                    value={draft}
                    onChange={(event) => setDraft(event.target.value)}
                  />
                  <Actions>
                    <Button type="reset">Clear</Button>
                    <Button type="submit" variant="primary">
                      Add client
                    </Button>
                  </Actions>
                </Stack>
              </form>
            )}
          </Dialog>
          <Button type="submit" variant="primary">
            Send invoice
          </Button>
        </Actions>
      </Card>
    </form>
  )
}
