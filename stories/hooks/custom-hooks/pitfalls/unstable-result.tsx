import { memo, type ReactNode } from 'react'
import { Chip } from '#stories/support/demo/chips'
import { Row } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'
import { useSelection as useUnstableSelection, type Selection } from '../steps/2-extracted'
import { TOPPINGS } from '../toppings'
import { useSelection } from '../use-selection'

interface ToppingProps {
  name: string
  checked: boolean
  onToggle: (name: string) => void
}

const Topping = memo(function Topping({ name, checked, onToggle }: ToppingProps) {
  return (
    <Row spread>
      <Chip type="checkbox" checked={checked} onChange={() => onToggle(name)}>
        {name}
      </Chip>
      <RenderCount name={name} />
    </Row>
  )
})

function Rows({ selected, toggle }: Selection): ReactNode {
  return TOPPINGS.map((name) => (
    <Topping key={name} name={name} checked={selected.includes(name)} onToggle={toggle} />
  ))
}

export function UnstableRows(): ReactNode {
  return <Rows {...useUnstableSelection()} />
}

export function StableRows(): ReactNode {
  return <Rows {...useSelection()} />
}
