import { useId, type ReactNode } from 'react'
import { Dialog, type DialogProps } from 'react-pattern-catalog/patterns/dialog'
import { Button } from '#src/ui/button'
import { Input, Label } from '#src/ui/input'
import { Card, Row, Stack, Text } from '#stories/support/demo/layout'
import { Actions } from '../actions'

export function Invite(props: DialogProps): ReactNode {
  const id = useId()
  const dialog = (
    <Dialog {...props} trigger={(trigger) => <Button {...trigger}>Invite</Button>}>
      {({ close }) => (
        <form method="dialog">
          <Stack>
            <Stack tight>
              <Label htmlFor={id}>Email</Label>
              <Input id={id} type="email" autoComplete="off" required />
            </Stack>
            <Actions>
              <Button onClick={close}>Cancel</Button>
              <Button type="submit" variant="primary">
                Send invitation
              </Button>
            </Actions>
          </Stack>
        </form>
      )}
    </Dialog>
  )
  return (
    <Card>
      <Row spread>
        <Text>Three of five seats are taken</Text>
        {dialog}
      </Row>
    </Card>
  )
}
