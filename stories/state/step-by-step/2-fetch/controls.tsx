import type { ReactNode } from 'react'
import { faults } from 'react-pattern-catalog/mocks'
import { Button } from '#src/ui/button'
import type { ControlsProps } from '../step'

export function Controls({ sandbox }: ControlsProps): ReactNode {
  function reloadAndFail(): void {
    sandbox.network.failNext('books', faults.status(503))
    sandbox.reload()
  }
  return (
    <Button size="sm" onClick={reloadAndFail}>
      Reload, and fail
    </Button>
  )
}
