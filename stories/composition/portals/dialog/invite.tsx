import { useId, type ReactNode } from 'react'
import { Dialog, type DialogProps } from '../../../../src/patterns/dialog'
import { Button } from '../../../../src/ui/button'
import { Input, Label } from '../../../../src/ui/input'
import { Card, Row, Stack, Text } from '../../../support/layout'
import { Actions } from '../actions'

export function Invite(props: DialogProps): ReactNode {
  const id = useId()
  // #region usage
  const dialog = (
    <Dialog {...props} trigger={(trigger) => <Button {...trigger}>Invite</Button>}>
      {(close) => (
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
  // #endregion
  return (
    <Card>
      <Row spread>
        <Text>Three of five seats are taken</Text>
        {dialog}
      </Row>
    </Card>
  )
}

const RELEASES = Array.from({ length: 40 }, (_, index) => 40 - index)

export function ReleaseNotes(): ReactNode {
  return (
    <Row>
      <Dialog
        title="Everything that has changed in the editor since you last signed in"
        trigger={(props) => <Button {...props}>What’s new</Button>}
      >
        {(close) => (
          <Stack>
            {RELEASES.map((minor) => (
              <Text key={minor}>
                <strong>Version 3.{minor}</strong> opens large catalogues faster, and mends{' '}
                {2 + ((minor * 7) % 11)} faults in printing and export.
              </Text>
            ))}
            <Actions>
              <Button onClick={close}>Done</Button>
            </Actions>
          </Stack>
        )}
      </Dialog>
    </Row>
  )
}
