import { wrap } from 'comlink'
import { useState, useSyncExternalStore, type ReactNode } from 'react'
import { useWorker } from 'react-pattern-catalog/patterns/use-worker'
import { Button } from '#src/ui/button'
import { Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import type { Workshop } from '../workshop'
import { createPhoto, type Brightness } from './brightness'

/** The real bug has no end. */
const BRAKE = 5
const photo = createPhoto()

type Maker = Pick<Workshop, 'createWorker'>

function MadeInRender({ createWorker }: Maker): ReactNode {
  const measure = wrap<Brightness>(createWorker())
  void measure(photo)
  return null
}

function MadeInEffect({ createWorker }: Maker): ReactNode {
  useWorker({ createWorker, input: photo, key: 'photo' })
  return null
}

function Alive({ workshop }: { workshop: Workshop }): ReactNode {
  return <Text>Workers alive: {useSyncExternalStore(workshop.subscribe, workshop.alive)}</Text>
}

export function EachRender({ broken, fixed }: Record<'broken' | 'fixed', Workshop>): ReactNode {
  const [renders, setRenders] = useState(0)
  const started = renders > 0
  return (
    <Pitfall
      why="Press a few times. A worker made in the body of a component is made again by every render, and nothing ends the old ones."
      action={
        <Button
          aria-disabled={renders === BRAKE}
          onClick={() => setRenders(Math.min(renders + 1, BRAKE))}
        >
          Render
        </Button>
      }
      broken={
        <>
          {started && <MadeInRender createWorker={broken.createWorker} />}
          <Alive workshop={broken} />
        </>
      }
      fixed={
        <>
          {started && <MadeInEffect createWorker={fixed.createWorker} />}
          <Alive workshop={fixed} />
        </>
      }
    />
  )
}
