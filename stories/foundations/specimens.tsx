import type { ReactNode } from 'react'
import { TextField } from 'react-pattern-catalog/patterns/text-field'
import { Badge } from '#src/ui/badge'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Skeleton } from '#src/ui/skeleton'
import { Spinner } from '#src/ui/spinner'
import { Columns, Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'

/** Each primitive in each of its looks, labelled with the name of that look. */
export function Specimens(): ReactNode {
  return (
    <>
      <Panel title="Buttons">
        <Row>
          <Button variant="primary">Primary</Button>
          <Button>Secondary</Button>
          <Button variant="ghost">Ghost</Button>
          <Button variant="danger">Danger</Button>
          <Button disabled>Disabled</Button>
          <Button size="sm">Small</Button>
        </Row>
      </Panel>
      <Panel title="Badges">
        <Row>
          <Badge>Neutral</Badge>
          <Badge tone="accent">Accent</Badge>
          <Badge tone="success">Success</Badge>
          <Badge tone="warning">Warning</Badge>
          <Badge tone="danger">Danger</Badge>
        </Row>
      </Panel>
      <Panel title="Fields">
        <Columns>
          <TextField label="Empty" placeholder="Town" />
          <TextField label="Filled" defaultValue="Oban" />
          <TextField label="Invalid" defaultValue="EH6" error="Enter the whole postcode." />
          <TextField label="Disabled" defaultValue="Scotland" disabled />
        </Columns>
      </Panel>
      <Panel title="Notices">
        <Notice>Info: the ferry leaves at nine.</Notice>
        <Notice tone="success">Success: your seat is booked.</Notice>
        <Notice tone="warning">Warning: only three cabins are left.</Notice>
        <Notice tone="danger">Danger: the booking could not be saved.</Notice>
      </Panel>
      <Panel title="Waiting">
        <Row>
          <Spinner />
          <Text muted>A spinner stands for an action, and a skeleton for content.</Text>
        </Row>
        <Skeleton width="60%" />
      </Panel>
    </>
  )
}
