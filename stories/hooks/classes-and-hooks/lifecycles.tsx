import type { ReactNode } from 'react'
import { development } from '../development/development-root'
import { LiveTimelines, type Column } from '../timeline/live-timelines'

export function Lifecycles({ apiUrl, strict }: { apiUrl: string; strict: boolean }): ReactNode {
  const column = (title: string, name: 'ProfileClass' | 'ProfileFunction'): Column => ({
    title,
    strict,
    render: (person, log) =>
      development.createElement(development[name], {
        url: `${apiUrl}/people/${person.toLowerCase()}`,
        log,
      }),
  })
  return (
    <LiveTimelines
      legend="Person"
      options={['Amara', 'Jonas', 'Mei']}
      columns={[column('Class', 'ProfileClass'), column('Hooks', 'ProfileFunction')]}
    />
  )
}
