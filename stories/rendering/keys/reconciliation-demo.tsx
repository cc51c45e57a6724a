import { useState, type ReactNode } from 'react'
import { Input } from '#src/ui/input'
import { Notice } from '#src/ui/notice'
import { Panel } from '#stories/support/demo/panel'
import { Switches } from '#stories/support/demo/switches'
import { RenderCount } from '#stories/support/renders/render-count'

export const CHANGES = [
  'A prop',
  'A sibling above',
  'The branch',
  'The key',
  'The parent’s type',
] as const

function Label({ to, text }: { to: string; text: string }): ReactNode {
  const [message, setMessage] = useState(text)
  return (
    <Panel title={`Gift label for ${to}`} aside={<RenderCount name="Label" />}>
      <Input
        aria-label="Message"
        placeholder="Type something, then make a change"
        value={message}
        onChange={({ target }) => setMessage(target.value)}
      />
    </Panel>
  )
}

export function ReconciliationDemo({ text }: { text: string }): ReactNode {
  const [on, setOn] = useState<(typeof CHANGES)[number][]>([])
  const [prop, sibling, branch, key, type] = CHANGES.map((change) => on.includes(change))
  const to = prop ? 'Oma' : 'Theo'
  const Parent = type ? 'section' : 'div'

  return (
    <>
      <Switches legend="Change" options={CHANGES} on={on} onChange={setOn} />
      {sibling && <Notice>Wrapping is free this week.</Notice>}
      <Parent>
        {branch ? (
          <Label key={String(key)} to={`dear ${to}`} text={text} />
        ) : (
          <Label key={String(key)} to={to} text={text} />
        )}
      </Parent>
    </>
  )
}
