import { AnchorMdx } from '@storybook/addon-docs/blocks'
import type { ReactNode } from 'react'
import { Table } from '#.storybook/table'
import { SCENARIOS } from '#src/scenarios/list'
import type { KnownFailure } from './store-stories'

interface ScenarioTableProps {
  /** The start of the store's story ids, such as `state-zustand`. */
  of: string
  /** Given these, it lists them alone, each with its reason. */
  failures?: Record<string, KnownFailure | undefined>
}

/** Links to a store's scenario stories, which are the proof. */
export function ScenarioTable({ of, failures }: ScenarioTableProps): ReactNode {
  const rows = Object.entries(SCENARIOS).filter(([id]) => !failures || failures[id])
  return (
    <Table>
      <thead>
        <tr>
          <th>Scenario</th>
          <th>{failures ? 'Why it fails' : 'Expected behaviour'}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([id, { description }]) => (
          <tr key={id}>
            <td style={{ whiteSpace: 'nowrap' }}>
              <AnchorMdx href={`?path=/story/${of}--${id}`} target="_top">
                {id}
              </AnchorMdx>
            </td>
            <td>{failures?.[id]?.why ?? description}</td>
          </tr>
        ))}
      </tbody>
    </Table>
  )
}
