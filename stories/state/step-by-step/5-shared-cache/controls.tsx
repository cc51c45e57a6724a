import type { ReactNode } from 'react'
import { Button } from '#src/ui/button'
import type { Sandbox } from '../sandbox/sandbox'
import type { ControlsProps } from '../step'

function restock({ network, trace }: Sandbox): void {
  for (const book of network.backend.books) book.copies += 1
  trace.restart('add a copy of each, on the server')
}

export function Controls({ sandbox }: ControlsProps): ReactNode {
  return (
    <Button size="sm" onClick={() => restock(sandbox)}>
      Restock on the server
    </Button>
  )
}
