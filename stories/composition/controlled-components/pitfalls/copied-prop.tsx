import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'

function BrokenTotal({ price }: { price: number }): ReactNode {
  const [total] = useState(price + 5)
  return <Text>€{total} with delivery</Text>
}

function FixedTotal({ price }: { price: number }): ReactNode {
  const total = price + 5
  return <Text>€{total} with delivery</Text>
}

export function CopiedProp(): ReactNode {
  const [price, setPrice] = useState(80)
  return (
    <Pitfall
      why="The argument of useState is used on the first render only. A later price never reaches the copy."
      action={<Button onClick={() => setPrice(price + 10)}>Raise the price from €{price}</Button>}
      broken={<BrokenTotal price={price} />}
      fixed={<FixedTotal price={price} />}
    />
  )
}
