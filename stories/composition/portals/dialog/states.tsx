import type { ReactNode } from 'react'
import { Dialog, type DialogProps } from 'react-pattern-catalog/patterns/dialog'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Actions } from '../actions'

interface ExampleProps extends Omit<DialogProps, 'children'> {
  name: string
  children?: ReactNode
}

function Example({ name, children, ...props }: ExampleProps): ReactNode {
  return (
    <Dialog {...props} trigger={(trigger) => <Button {...trigger}>{name}</Button>}>
      {({ close }) => (
        <Stack>
          {children}
          <Actions>
            <Button onClick={close}>Done</Button>
          </Actions>
        </Stack>
      )}
    </Dialog>
  )
}

const RELEASES = Array.from({ length: 40 }, (_, index) => 40 - index)

export function DialogStates(): ReactNode {
  return (
    <Row>
      <Example name="Loading" title="Earlier versions">
        <Row role="status">
          <Spinner /> Looking for versions…
        </Row>
      </Example>
      <Example name="Empty" title="Earlier versions">
        <Text muted>This page has not been changed yet.</Text>
      </Example>
      <Example name="Failed" title="Earlier versions">
        <Notice tone="danger">The archive is closed for the night (HTTP 503).</Notice>
      </Example>
      <Example
        name="Long text"
        title="Everything that has changed in the editor since you last signed in"
      >
        {RELEASES.map((minor) => (
          <Text key={minor}>
            <strong>Version 3.{minor}</strong> opens large catalogues faster, and fixes{' '}
            {2 + ((minor * 7) % 11)} bugs in printing and export.
          </Text>
        ))}
      </Example>
    </Row>
  )
}
