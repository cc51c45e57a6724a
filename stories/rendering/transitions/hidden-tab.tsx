import { Activity, useEffect, useState, type ReactNode } from 'react'
import { Badge } from '#src/ui/badge'
import { Input } from '#src/ui/input'
import { Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { Choice } from '#stories/support/demo/switches'

const TABS = ['Notes', 'Care'] as const

function Notes({ onRunning }: { onRunning: (running: boolean) => void }): ReactNode {
  const [note, setNote] = useState('')
  useEffect(() => {
    onRunning(true)
    return () => onRunning(false)
  }, [onRunning])
  return (
    <Input
      aria-label="Note"
      placeholder="Type, leave, come back"
      value={note}
      onChange={({ target }) => setNote(target.value)}
    />
  )
}

export function HiddenTab({ activity }: { activity?: boolean }): ReactNode {
  const [tab, setTab] = useState<(typeof TABS)[number]>('Notes')
  const [running, setRunning] = useState(false)
  const hidden = (
    <Activity mode={tab === 'Notes' ? 'visible' : 'hidden'}>
      <Notes onRunning={setRunning} />
    </Activity>
  )
  const unmounted = tab === 'Notes' && <Notes onRunning={setRunning} />
  return (
    <Panel
      title={activity ? 'Hidden by Activity' : 'Unmounted'}
      aside={
        <Badge tone={running ? 'success' : 'neutral'}>
          Effect {running ? 'running' : 'stopped'}
        </Badge>
      }
    >
      <Choice legend="Show" options={TABS} value={tab} onChange={setTab} />
      {activity ? hidden : unmounted}
      {tab === 'Care' && (
        <Text style={{ lineHeight: 'var(--rpc-control-md)' }}>Shade, and damp soil.</Text>
      )}
    </Panel>
  )
}
