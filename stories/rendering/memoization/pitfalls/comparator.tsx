import { memo, useCallback, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'

interface Props {
  product: { name: string }
  onOrder: () => void
}

function OrderRow({ product, onOrder }: Props): ReactNode {
  return (
    <Row spread data-flash>
      <Button variant="primary" onClick={onOrder}>
        Order {product.name}
      </Button>
      <RenderCount name="Row" />
    </Row>
  )
}

const BrokenRow = memo(OrderRow, (prev, next) => prev.product.name === next.product.name)

const FixedRow = memo(
  OrderRow,
  (prev, next) => prev.product.name === next.product.name && prev.onOrder === next.onOrder,
)

export function ComparedOrder({ broken }: { broken?: boolean }): ReactNode {
  const [quantity, setQuantity] = useState(1)
  const [ordered, setOrdered] = useState<number>()
  const order = useCallback(() => setOrdered(quantity), [quantity])
  const MemoRow = broken ? BrokenRow : FixedRow
  return (
    <>
      <Row>
        <Button onClick={() => setQuantity(quantity + 1)}>One more</Button>
        <Text>Quantity: {quantity}</Text>
      </Row>
      <MemoRow product={{ name: 'twine' }} onOrder={order} />
      <Text role="status">
        {ordered === undefined ? 'Nothing ordered.' : `Ordered ${ordered}.`}
      </Text>
    </>
  )
}
