import type { ReactNode } from 'react'
import { useMediaQuery, useOnline } from 'react-pattern-catalog/patterns/browser-state'
import { Badge } from '#src/ui/badge'
import { Card, Row, Text } from '#stories/support/demo/layout'

function Fact({ name, holds }: { name: string; holds: boolean }): ReactNode {
  return (
    <Row spread>
      <Text>
        <bdi>{name}</bdi>
      </Text>
      <output aria-label={name}>
        <Badge tone={holds ? 'success' : 'neutral'}>{holds ? 'Yes' : 'No'}</Badge>
      </output>
    </Row>
  )
}

export function Surroundings({ query }: { query: string }): ReactNode {
  return (
    <Card>
      <Fact name="Online" holds={useOnline()} />
      <Fact name={query} holds={useMediaQuery(query)} />
    </Card>
  )
}
