import { Fragment, useRef, type FragmentInstance, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Card, Row } from '#stories/support/demo/layout'

// It takes no ref, and has no single element to give one to.
function AddressFields(): ReactNode {
  return (
    <>
      <TextField label="Country" defaultValue="Netherlands" disabled />
      <TextField label="Street" defaultValue="Oudegracht 12" />
      <TextField label="City" defaultValue="Utrecht" />
    </>
  )
}

export function Address(): ReactNode {
  const fields = useRef<FragmentInstance>(null)
  return (
    <Card>
      <Fragment ref={fields}>
        <AddressFields />
      </Fragment>
      <Row>
        <Button onClick={() => fields.current?.focus()}>Focus the first</Button>
        <Button onClick={() => fields.current?.focusLast()}>Focus the last</Button>
      </Row>
    </Card>
  )
}
