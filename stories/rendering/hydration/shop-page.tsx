import { Suspense, use, useId, useState, type ReactNode } from 'react'
import { useHydrated } from 'react-pattern-catalog/patterns/browser-state'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Input, Label } from '#src/ui/input'
import { Heading, Row, Stack, Text } from '#stories/support/demo/layout'

export function HydrationBadge(): ReactNode {
  return useHydrated() ? <Badge tone="success">Interactive</Badge> : <Badge>HTML only</Badge>
}

function Reviews({ reviews }: { reviews: Promise<string> }): ReactNode {
  return <Text>{use(reviews)}</Text>
}

export function ShopPage({ reviews }: { reviews: Promise<string> }): ReactNode {
  const [count, setCount] = useState(0)
  // Made from the component's place in the tree, so the server and the browser agree on it.
  const id = useId()
  return (
    <Stack>
      <Row spread>
        <Heading>Enamel kettle</Heading>
        <HydrationBadge />
      </Row>
      <Stack tight>
        <Label htmlFor={id}>Gift message</Label>
        <Input id={id} />
      </Stack>
      <Row>
        <Button
          variant="primary"
          onClick={({ currentTarget }) => {
            setCount(count + 1)
            currentTarget.ownerDocument.getElementById(id)?.focus()
          }}
        >
          Add to basket
        </Button>
        <output>{`${count} in the basket`}</output>
      </Row>
      <Suspense fallback={<Text muted>Loading the reviews…</Text>}>
        <Reviews reviews={reviews} />
      </Suspense>
    </Stack>
  )
}
