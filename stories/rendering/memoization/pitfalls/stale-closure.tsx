import { useCallback, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'

export function Order({ usual }: { usual?: boolean }): ReactNode {
  const [quantity, setQuantity] = useState(1)
  const [ordered, setOrdered] = useState<number>()

  /* eslint-disable react-hooks/exhaustive-deps -- the missing dependency is the pitfall */
  const orderStale = useCallback(() => setOrdered(quantity), [])
  /* eslint-enable react-hooks/exhaustive-deps */
  const order = useCallback(() => setOrdered(quantity), [quantity])

  return (
    <>
      <Row>
        <Button onClick={() => setQuantity(quantity + 1)}>One more</Button>
        <Button variant="primary" onClick={usual ? orderStale : order}>
          Order {quantity}
        </Button>
      </Row>
      <Text role="status">
        {ordered === undefined ? 'Nothing ordered.' : `Ordered ${ordered}.`}
      </Text>
    </>
  )
}
