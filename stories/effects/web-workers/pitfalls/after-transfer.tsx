import { transfer, wrap, type Remote } from 'comlink'
import { useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Text } from '#stories/support/demo/layout'
import { Pitfall } from '#stories/support/demo/pitfall'
import { createPhoto, type Brightness } from './brightness'

type Describe = (measure: Remote<Brightness>, photo: Uint8Array<ArrayBuffer>) => Promise<string>

const measureBroken: Describe = async (measure, photo) => {
  const brightness = await measure(transfer(photo, [photo.buffer]))
  return `Brightness ${brightness}. The photo has ${photo.length} pixels.`
}

const measureFixed: Describe = async (measure, photo) => {
  const brightness = await measure(photo)
  return `Brightness ${brightness}. The photo has ${photo.length} pixels.`
}

export function AfterTransfer({ createWorker }: { createWorker: () => Worker }): ReactNode {
  const [[broken, fixed], setResults] = useState(['Not measured yet.', 'Not measured yet.'])

  async function measureBoth(): Promise<void> {
    const worker = createWorker()
    const measure = wrap<Brightness>(worker)
    setResults([
      await measureBroken(measure, createPhoto()),
      await measureFixed(measure, createPhoto()),
    ])
    worker.terminate()
  }

  return (
    <Pitfall
      why="A transfer moves the memory to the other thread. What stays behind has a length of 0, and nothing warns you."
      action={<Button onClick={() => void measureBoth()}>Measure the photo</Button>}
      broken={<Text>{broken}</Text>}
      fixed={<Text>{fixed}</Text>}
    />
  )
}
