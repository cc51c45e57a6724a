import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { faults } from 'react-pattern-catalog/mocks'
import { latency } from '#src/network/timing'
import { Button } from '#src/ui/button'
import type { ControlsProps } from '../step'

// Long enough to follow by eye.
const PAUSE_MS = 600

export function Controls({ sandbox: { network }, app }: ControlsProps): ReactNode {
  const [isPlaying, setPlaying] = useState(false)
  useSyncExternalStore(network.log.subscribe, network.log.entries)
  const read = network.backend.books.filter((book) => book.read).map(({ title }) => title)

  async function playOrder(): Promise<void> {
    if (isPlaying) return
    setPlaying(true)
    await network.settled()
    const held = network.takeOver()
    for (let clicks = 0; clicks < 2; clicks++) {
      app.current?.querySelector('input')?.click()
      await latency(PAUSE_MS)
    }
    await network.settled()
    while (held.waiting().length > 0) {
      held.waiting()[0]?.decide(faults.drop())
      await latency(PAUSE_MS)
      await network.settled()
    }
    held.end()
    setPlaying(false)
  }

  return (
    <>
      <Button size="sm" aria-disabled={isPlaying} onClick={() => void playOrder()}>
        Click twice, fail both
      </Button>
      <p>Ticked on the server: {read.join(', ') || 'nothing'}</p>
    </>
  )
}
