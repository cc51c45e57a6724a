import { useId, type ReactNode } from 'react'
import { within } from 'storybook/test'
import { Badge } from '#src/ui/badge'
import { Icon } from '#src/ui/icon'
import { Card, Columns, Demo, Row, Text } from './layout'

const NAMES = { broken: 'Broken', fixed: 'Fixed' }

interface PitfallProps {
  /** One sentence on why the broken version fails. */
  why: ReactNode
  /** The button that causes the bug, unless each side has its own. */
  action?: ReactNode
  /** What both sides should match, across the full width. */
  original?: ReactNode
  broken: ReactNode
  fixed: ReactNode
}

function Side({ side, children }: { side: keyof typeof NAMES; children: ReactNode }): ReactNode {
  const id = useId()
  return (
    <Card role="group" aria-labelledby={id}>
      <Badge id={id} tone={side === 'broken' ? 'danger' : 'success'}>
        <Icon name={side === 'broken' ? 'close' : 'check'} width={12} height={12} />
        {NAMES[side]}
      </Badge>
      {children}
    </Card>
  )
}

/** A broken version of something, running beside the fixed one. */
export function Pitfall({ why, action, original, broken, fixed }: PitfallProps): ReactNode {
  return (
    <Demo width="wide">
      <Text>{why}</Text>
      {action && <Row>{action}</Row>}
      {original}
      <Columns>
        <Side side="broken">{broken}</Side>
        <Side side="fixed">{fixed}</Side>
      </Columns>
    </Demo>
  )
}

type Queries = ReturnType<typeof within<typeof import('@testing-library/dom').queries>>

/** Queries for each side of the `Pitfall` in a story. */
export function pitfallSides(canvasElement: HTMLElement): Record<keyof typeof NAMES, Queries> {
  const side = (name: string): Queries => within(within(canvasElement).getByRole('group', { name }))
  return { broken: side(NAMES.broken), fixed: side(NAMES.fixed) }
}
