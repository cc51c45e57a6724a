import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { PASSWORD, STAFF, type CafeBackend } from './backend'

export function ServerControls({ backend }: { backend: CafeBackend }): ReactNode {
  const [ended, setEnded] = useState(false)
  function end(): void {
    backend.setUser(undefined)
    setEnded(true)
  }
  return (
    <>
      <Row>
        <Button size="sm" onClick={end} onBlur={() => setEnded(false)}>
          End the session on the server
        </Button>
        <Text muted role="status">
          {ended && 'Now add a note.'}
        </Text>
      </Row>
      <Text muted>
        {STAFF.noor.email} and {STAFF.ines.email} are managers; {STAFF.sam.email} is not. The
        password is {PASSWORD} for all three.
      </Text>
    </>
  )
}
