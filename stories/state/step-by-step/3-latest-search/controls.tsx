import { useState, type ReactNode } from 'react'
import { latency } from '#src/network/timing'
import { Button } from '#src/ui/button'
import type { ControlsProps } from '../step'

export function Controls({ sandbox }: ControlsProps): ReactNode {
  const [isWaiting, setWaiting] = useState(false)

  async function delayNext(): Promise<void> {
    if (isWaiting) return
    setWaiting(true)
    const response = sandbox.network.holdNextResponse('books')
    await response.reached
    await latency(4000)
    await response.release()
    setWaiting(false)
  }

  return (
    <Button size="sm" aria-disabled={isWaiting} onClick={() => void delayNext()}>
      {isWaiting ? 'Delayed by 4 seconds' : 'Delay the next response'}
    </Button>
  )
}
