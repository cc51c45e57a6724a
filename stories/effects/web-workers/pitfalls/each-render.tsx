import { wrap } from 'comlink'
import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { useWorker } from 'react-pattern-catalog/patterns/use-worker'
import { Button } from '#src/ui/button'
import { Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import type { WorkerTracker } from '../worker-tracker'
import { createPhoto, type Brightness } from './brightness'

/** The real bug never stops, so the demo has a limit. */
const MAX_RENDERS = 5
const photo = createPhoto()

type Props = Pick<WorkerTracker, 'createWorker'>

function BrokenBrightness({ createWorker }: Props): ReactNode {
  const measure = wrap<Brightness>(createWorker())
  void measure(photo)
  return null
}

function FixedBrightness({ createWorker }: Props): ReactNode {
  useWorker({ createWorker, input: photo, key: 'photo' })
  return null
}

function WorkerCount({ tracker }: { tracker: WorkerTracker }): ReactNode {
  return <Text>Workers running: {useSyncExternalStore(tracker.subscribe, tracker.running)}</Text>
}

export function EachRender({
  broken,
  fixed,
}: Record<'broken' | 'fixed', WorkerTracker>): ReactNode {
  const [renders, setRenders] = useState(0)
  const started = renders > 0
  return (
    <Pitfall
      why="Press a few times. Every render creates another worker, and nothing terminates the old ones."
      action={
        <Button
          aria-disabled={renders === MAX_RENDERS}
          onClick={() => setRenders(Math.min(renders + 1, MAX_RENDERS))}
        >
          Render
        </Button>
      }
      broken={
        <>
          {started && <BrokenBrightness createWorker={broken.createWorker} />}
          <WorkerCount tracker={broken} />
        </>
      }
      fixed={
        <>
          {started && <FixedBrightness createWorker={fixed.createWorker} />}
          <WorkerCount tracker={fixed} />
        </>
      }
    />
  )
}
