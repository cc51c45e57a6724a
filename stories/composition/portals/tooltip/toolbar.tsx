import { useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Tooltip, type TooltipProps } from 'react-pattern-catalog/patterns/tooltip'
import { Button } from '#src/ui/button'
import { Icon } from '#src/ui/icon'
import { Card, Row, Stack, Text } from '#stories/support/demo/layout'
import { Actions } from '../actions'

export function Toolbar(props: Omit<TooltipProps, 'children'>): ReactNode {
  const [deleted, setDeleted] = useState(false)
  const remove = (
    <Tooltip {...props}>
      {(trigger) => (
        <Button
          {...trigger}
          size="icon"
          aria-label={deleted ? 'Restore' : 'Delete'}
          onClick={() => setDeleted(!deleted)}
        >
          <Icon name={deleted ? 'refresh' : 'trash'} />
        </Button>
      )}
    </Tooltip>
  )
  return (
    <Card>
      <Row spread>
        <Text>{deleted ? <del>Spring catalogue.pdf</del> : 'Spring catalogue.pdf'}</Text>
        {remove}
      </Row>
    </Card>
  )
}

export function ExportDialog(): ReactNode {
  return (
    <Row>
      <Dialog title="Export as PDF" trigger={(props) => <Button {...props}>Export</Button>}>
        {({ close }) => (
          <Stack>
            <Row>
              <label>
                <input type="checkbox" defaultChecked /> Add 3 mm of bleed
              </label>
              <Tooltip content="Pictures run a little past the edge of the page, so that no white line shows after the printer has trimmed it. Leave it off for a file that will be read on screen.">
                {(props) => (
                  <Button {...props} variant="ghost" size="icon" aria-label="About bleed">
                    <Icon name="info" />
                  </Button>
                )}
              </Tooltip>
            </Row>
            <Actions>
              <Button onClick={close}>Done</Button>
            </Actions>
          </Stack>
        )}
      </Dialog>
    </Row>
  )
}
