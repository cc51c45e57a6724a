import type { ReactNode } from 'react'
import { useMediaQuery, useOnline } from 'react-pattern-catalog/patterns/browser-state'
import { Badge } from '#src/ui/badge'
import { Card, Row, Text } from '#stories/support/demo/layout'

function StatusRow({ name, value }: { name: string; value: boolean }): ReactNode {
  return (
    <Row spread>
      <Text>
        <bdi>{name}</bdi>
      </Text>
      <output aria-label={name}>
        <Badge tone={value ? 'success' : 'neutral'}>{value ? 'Yes' : 'No'}</Badge>
      </output>
    </Row>
  )
}

export function BrowserStatus({ query }: { query: string }): ReactNode {
  return (
    <Card>
      <StatusRow name="Online" value={useOnline()} />
      <StatusRow name={query} value={useMediaQuery(query)} />
    </Card>
  )
}
