import { memo, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import { RenderCount } from '#stories/support/renders/render-count'

const Price = memo(function Price({ format }: { format: Intl.NumberFormatOptions }): ReactNode {
  return (
    <Row spread data-flash>
      <Text>Trowel, {(12.5).toLocaleString('en', format)}</Text>
      <RenderCount name="Price" />
    </Row>
  )
})

const BrokenPrice = (): ReactNode => <Price format={{ style: 'currency', currency: 'EUR' }} />

const EUROS = { style: 'currency', currency: 'EUR' } as const

const FixedPrice = (): ReactNode => <Price format={EUROS} />

export function InlineObject(): ReactNode {
  const [, setRenders] = useState(0)
  return (
    <Pitfall
      why="Re-render the parent, and watch the counts. Both prices use memo, but one gets a new object each time."
      action={
        <Button onClick={() => setRenders((count) => count + 1)}>Re-render the parent</Button>
      }
      broken={<BrokenPrice />}
      fixed={<FixedPrice />}
    />
  )
}
