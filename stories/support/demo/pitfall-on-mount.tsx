import { Fragment, useState, type ComponentProps, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Text } from './layout'
import { Pitfall } from './pitfall'

type Props = Omit<ComponentProps<typeof Pitfall>, 'action'> & { start: string }

/** A pitfall that happens on mounting. Each press of its button remounts both sides. */
export function PitfallOnMount({ start, why, broken, fixed }: Props): ReactNode {
  const [run, setRun] = useState(0)
  const mounted = (side: ReactNode): ReactNode =>
    run === 0 ? <Text muted>Not started.</Text> : <Fragment key={run}>{side}</Fragment>
  return (
    <Pitfall
      why={why}
      action={<Button onClick={() => setRun(run + 1)}>{start}</Button>}
      broken={mounted(broken)}
      fixed={mounted(fixed)}
    />
  )
}
