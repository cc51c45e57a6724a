import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row } from './layout'

interface MountToggleProps {
  /** What is mounted, such as "the feed". The button reads "Open the feed" or "Close the feed". */
  name: string
  /** Without it, the children are simply shown. */
  when?: boolean
  children: ReactNode
}

/** Starts closed, so that a play function can stop the clock first, and check what is left after. */
export function MountToggle({ name, when = true, children }: MountToggleProps): ReactNode {
  const [open, setOpen] = useState(false)
  if (!when) return children
  return (
    <>
      <Row>
        <Button onClick={() => setOpen(!open)}>
          {open ? 'Close' : 'Open'} {name}
        </Button>
      </Row>
      {open && children}
    </>
  )
}
