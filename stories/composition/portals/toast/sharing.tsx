import { useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { useToast } from 'react-pattern-catalog/patterns/toast'
import { Button } from '#src/ui/button'
import { Card, Row, Text } from '#stories/support/demo/layout'

export function Sharing(): ReactNode {
  const [linkOn, setLinkOn] = useState(true)
  const toast = useToast()

  function turnOff(): void {
    setLinkOn(false)
    toast.show({
      message: 'Link turned off.',
      action: { label: 'Undo', onClick: () => setLinkOn(true) },
    })
  }

  return (
    <Card>
      <Row spread>
        <Text>Link sharing is {linkOn ? 'on' : 'off'}</Text>
        <Dialog
          title="Share"
          description={linkOn ? 'Anyone with the link can read it.' : 'Only your team can read it.'}
          trigger={(props) => <Button {...props}>Share</Button>}
        >
          <Row>
            <Button onClick={linkOn ? turnOff : () => setLinkOn(true)}>
              Turn {linkOn ? 'off' : 'on'} link
            </Button>
            <Dialog
              title="Who has access"
              trigger={(props) => <Button {...props}>Who has access</Button>}
            >
              <Text>Amara Okafor and Joost de Wit can edit. Priya Nair can comment.</Text>
            </Dialog>
          </Row>
        </Dialog>
      </Row>
    </Card>
  )
}
