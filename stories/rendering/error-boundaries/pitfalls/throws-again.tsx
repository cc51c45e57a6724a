import { useState, type ReactNode } from 'react'
import { RetryBoundary } from 'react-pattern-catalog/patterns/with-error-boundary'
import { Button } from '#src/ui/button'
import { Row, Stack, Text } from '#stories/support/demo/layout'
import { Revenue, type Shop } from '../widgets'

function Report({ shop, onChange }: { shop: Shop; onChange: (shop: Shop) => void }): ReactNode {
  return (
    <Stack>
      <Revenue shop={shop} />
      <Row>
        <Button onClick={() => onChange('Ghent')}>Show Ghent</Button>
      </Row>
    </Stack>
  )
}

export function BrokenReset(): ReactNode {
  const [shop, setShop] = useState<Shop>('Leith')
  const [caught, setCaught] = useState(0)
  return (
    <>
      <RetryBoundary onError={() => setCaught(caught + 1)}>
        <Report shop={shop} onChange={setShop} />
      </RetryBoundary>
      <Text muted>Errors caught: {caught}</Text>
    </>
  )
}

export function FixedReset(): ReactNode {
  const [shop, setShop] = useState<Shop>('Leith')
  const [caught, setCaught] = useState(0)
  return (
    <>
      <RetryBoundary onError={() => setCaught(caught + 1)} onReset={() => setShop('Leith')}>
        <Report shop={shop} onChange={setShop} />
      </RetryBoundary>
      <Text muted>Errors caught: {caught}</Text>
    </>
  )
}
