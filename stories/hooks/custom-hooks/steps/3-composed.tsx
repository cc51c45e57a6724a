import type { ReactNode } from 'react'
import { useOnline } from 'react-pattern-catalog/patterns/browser-state'
import { Badge } from '#src/ui/badge'
import { Panel } from '#stories/support/demo/panel'
import { Text } from '#stories/support/demo/layout'
import { Toppings } from '../toppings'
import { useSelection, type Selection } from './2-extracted'

function useOrder(priceEach: number): Selection & { total: number; canOrder: boolean } {
  const { selected, toggle } = useSelection()
  const online = useOnline()
  const total = selected.length * priceEach
  return { selected, toggle, total, canOrder: online && selected.length > 0 }
}

export function Order({ price }: { price: number }): ReactNode {
  const { selected, toggle, total, canOrder } = useOrder(price)
  return (
    <Panel title="Extra toppings" aside={canOrder && <Badge tone="success">Ready to order</Badge>}>
      <Toppings selected={selected} onToggle={toggle} />
      <Text role="status">Total: €{total.toFixed(2)}</Text>
    </Panel>
  )
}
