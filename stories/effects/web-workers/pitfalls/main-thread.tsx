import { useState, type ReactNode } from 'react'
import { drawFractal, type View } from '#bench/effects/fractal/fractal'
import { useFractal } from '#bench/effects/fractal/use-fractal'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Row, Text } from '#stories/support/demo/layout'
import { Progress } from '#stories/support/demo/progress'
import { Picture } from '../picture'

interface Drawing {
  progress?: number
  image?: ImageData
  failure?: string
  draw: (view: View) => void
}

function useOnMainThread(): Drawing {
  const [progress, setProgress] = useState<number>()
  const [image, setImage] = useState<ImageData>()
  function draw(view: View): void {
    setImage(undefined)
    // `async` does not help: awaiting a promise that is ready never lets the browser paint.
    void drawFractal(view, (done) => Promise.resolve(done).then(setProgress)).then(setImage)
  }
  return { progress, image, draw }
}

function useOnWorker(): Drawing {
  const [view, draw] = useState<View | null>(null)
  const fractal = useFractal(view)
  if (fractal.status === 'running') return { progress: fractal.progress, draw }
  if (fractal.status === 'error') return { failure: fractal.message, draw }
  return { image: fractal.status === 'success' ? fractal.data : undefined, draw }
}

function DrawingPanel({
  progress,
  image,
  failure,
  draw,
  detail,
}: Drawing & { detail: number }): ReactNode {
  // A different input each time, so that the result never comes from the cache.
  const [presses, setPresses] = useState(0)
  function drawAnother(): void {
    setPresses(presses + 1)
    draw({ place: 'Island', detail: detail + presses })
  }
  return (
    <>
      <Picture image={image} label="Island">
        {failure && <Notice tone="danger">{failure}</Notice>}
        {progress !== undefined && <Progress label="Drawing" value={progress} />}
        {presses === 0 && <Text muted>Nothing drawn yet.</Text>}
      </Picture>
      <Row>
        <Button onClick={drawAnother}>Draw</Button>
      </Row>
    </>
  )
}

export function OnMainThread({ detail }: { detail: number }): ReactNode {
  return <DrawingPanel {...useOnMainThread()} detail={detail} />
}

export function OnWorker({ detail }: { detail: number }): ReactNode {
  return <DrawingPanel {...useOnWorker()} detail={detail} />
}
