import { useState, type ReactNode } from 'react'
import { Choice } from '#stories/support/demo/switches'
import { development } from '../development/development-root'
import { LiveTimelines, type Column } from '../timeline/live-timelines'

export const DEPENDENCIES = ['[room]', '[]', 'No array'] as const
export type Dependencies = (typeof DEPENDENCIES)[number]

export function EffectTimeline({ initial }: { initial: Dependencies }): ReactNode {
  const [chosen, setChosen] = useState(initial)
  const render: Column['render'] = (room, log) => {
    const dependencies = { '[room]': [room], '[]': [], 'No array': undefined }[chosen]
    return development.createElement(development.LoggedRoom, { room, dependencies, log })
  }
  return (
    <>
      <Choice legend="Dependencies" options={DEPENDENCIES} value={chosen} onChange={setChosen} />
      <LiveTimelines
        key={chosen}
        legend="Room"
        options={['general', 'travel']}
        columns={[
          { title: 'Without StrictMode', render },
          { title: 'With StrictMode', strict: true, render },
        ]}
      />
    </>
  )
}
