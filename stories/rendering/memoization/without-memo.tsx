import { useRef, useState, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Input } from '#src/ui/input'
import { Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { RenderCount } from '#stories/support/renders/render-count'

function Catalogue(): ReactNode {
  return (
    <Row spread data-flash>
      <Text muted>A long catalogue</Text>
      <RenderCount name="Catalogue" />
    </Row>
  )
}

function NoteInput({
  note,
  setNote,
}: {
  note: string
  setNote: (note: string) => void
}): ReactNode {
  return (
    <Input
      aria-label="Note"
      placeholder="Type a note"
      value={note}
      onChange={({ target }) => setNote(target.value)}
    />
  )
}

export function StateOnTop(): ReactNode {
  const [note, setNote] = useState('')
  return (
    <Panel title="State on top">
      <NoteInput note={note} setNote={setNote} />
      <Catalogue />
    </Panel>
  )
}

function Note(): ReactNode {
  const [note, setNote] = useState('')
  return <NoteInput note={note} setNote={setNote} />
}

export function StateMovedDown(): ReactNode {
  return (
    <Panel title="State moved down">
      <Note />
      <Catalogue />
    </Panel>
  )
}

function NoteFrame({ children }: { children: ReactNode }): ReactNode {
  const [note, setNote] = useState('')
  return (
    <Panel title="Passed as children" aside={<Badge>Typed: {note.length}</Badge>}>
      <NoteInput note={note} setNote={setNote} />
      {children}
    </Panel>
  )
}

export function PassedAsChildren(): ReactNode {
  return (
    <NoteFrame>
      <Catalogue />
    </NoteFrame>
  )
}

export function InARef(): ReactNode {
  const edits = useRef(0)
  const [saved, setSaved] = useState<number>()
  return (
    <Panel title="Counted in a ref" aside={<RenderCount name="Editor" />}>
      <Input aria-label="Note" placeholder="Type a note" onChange={() => edits.current++} />
      <Row spread>
        <Text muted>{saved === undefined ? 'Not saved' : `Saved after ${saved} edits`}</Text>
        <Button size="sm" onClick={() => setSaved(edits.current)}>
          Save
        </Button>
      </Row>
    </Panel>
  )
}
