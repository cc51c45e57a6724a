import { useState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'

export function Switching({ broken }: { broken?: boolean }): ReactNode {
  const [draft, setDraft] = useState<{ title?: string }>({})
  const maybeUndefined = draft.title
  const alwaysAString = draft.title ?? ''
  return (
    <>
      <TextField
        label="Title"
        value={broken ? maybeUndefined : alwaysAString}
        onChange={(event) => setDraft({ title: event.target.value })}
      />
      <Row spread>
        <Button onClick={() => setDraft({})}>Discard the draft</Button>
        <Text muted>State: {draft.title ?? 'empty'}</Text>
      </Row>
    </>
  )
}
