import type { ReactNode } from 'react'
import { Text } from '#stories/support/demo/layout'
import { Toppings } from '../toppings'
import { useSelection } from '../use-selection'

function BrokenSummary(): ReactNode {
  const { selected } = useSelection() // A second selection, which nothing changes.
  return <Text role="status">{selected.length} selected</Text>
}

function FixedSummary({ selected }: { selected: string[] }): ReactNode {
  return <Text role="status">{selected.length} selected</Text>
}

export function PizzaWithSummary({ broken }: { broken?: boolean }): ReactNode {
  const { selected, toggle } = useSelection()
  return (
    <>
      <Toppings selected={selected} onToggle={toggle} />
      {broken ? <BrokenSummary /> : <FixedSummary selected={selected} />}
    </>
  )
}
