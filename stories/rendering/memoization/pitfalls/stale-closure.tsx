import { useCallback, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'

export function Order({ broken }: { broken?: boolean }): ReactNode {
  const [quantity, setQuantity] = useState(1)
  const [ordered, setOrdered] = useState<number>()

  /* eslint-disable react-hooks/exhaustive-deps -- the missing dependency is the pitfall */
  const brokenOrder = useCallback(() => setOrdered(quantity), [])
  /* eslint-enable react-hooks/exhaustive-deps */
  const fixedOrder = useCallback(() => setOrdered(quantity), [quantity])

  return (
    <>
      <Row>
        <Button onClick={() => setQuantity(quantity + 1)}>One more</Button>
        <Button variant="primary" onClick={broken ? brokenOrder : fixedOrder}>
          Order {quantity}
        </Button>
      </Row>
      <Text role="status">
        {ordered === undefined ? 'Nothing ordered.' : `Ordered ${ordered}.`}
      </Text>
    </>
  )
}
