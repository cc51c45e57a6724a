import { useId, type ComponentProps, type ReactNode } from 'react'
import { Card, Heading, Row } from './layout'

interface PanelProps extends Omit<ComponentProps<'div'>, 'title'> {
  title: string
  /** Shown across from the title. */
  aside?: ReactNode
}

/** A card that is named by its title, and flashes for a `RenderCount` inside it. */
export function Panel({ title, aside, children, ...props }: PanelProps): ReactNode {
  const id = useId()
  return (
    <Card role="group" aria-labelledby={id} data-flash {...props}>
      <Row spread>
        <Heading id={id}>{title}</Heading>
        {aside}
      </Row>
      {children}
    </Card>
  )
}
