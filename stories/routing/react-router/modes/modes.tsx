import type { ReactNode } from 'react'
import { Columns, Demo } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import { DataApp } from './data'
import { DeclarativeApp } from './declarative'

export function Modes({ apiUrl }: { apiUrl: string }): ReactNode {
  return (
    <Demo width="wide">
      <Columns>
        <Panel title="Declarative routes">
          <DeclarativeApp apiUrl={apiUrl} />
        </Panel>
        <Panel title="Data router">
          <DataApp apiUrl={apiUrl} />
        </Panel>
      </Columns>
    </Demo>
  )
}
