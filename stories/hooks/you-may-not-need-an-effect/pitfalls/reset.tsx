/* eslint-disable react-hooks/set-state-in-effect -- the pitfall */
import { useEffect, useState, type ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Pitfall } from '#stories/support/demo/pitfall'
import { Choice } from '#stories/support/demo/switches'
import { RenderCount } from '#stories/support/renders/render-count'

interface ViewProps {
  to: string
  draft: string
  onChange: (draft: string) => void
}

function View({ to, draft, onChange }: ViewProps): ReactNode {
  return (
    <>
      <TextField
        label={`Message to ${to}`}
        value={draft}
        onChange={({ target }) => onChange(target.value)}
      />
      <RenderCount name="Message" />
    </>
  )
}

function BrokenMessage({ to }: { to: string }): ReactNode {
  const [draft, setDraft] = useState('')
  useEffect(() => {
    setDraft('')
  }, [to])
  return <View to={to} draft={draft} onChange={setDraft} />
}

function Message({ to }: { to: string }): ReactNode {
  const [draft, setDraft] = useState('')
  return <View to={to} draft={draft} onChange={setDraft} />
}

function FixedMessage({ to }: { to: string }): ReactNode {
  return <Message key={to} to={to} />
}

export function ResetDemo(): ReactNode {
  const [to, setTo] = useState('Anouk')
  return (
    <Pitfall
      why="Type on both sides, then change the recipient. The broken form renders twice more. The fixed one is new, so its count starts again at 1."
      action={<Choice legend="To" options={['Anouk', 'Bashir']} value={to} onChange={setTo} />}
      broken={<BrokenMessage to={to} />}
      fixed={<FixedMessage to={to} />}
    />
  )
}
