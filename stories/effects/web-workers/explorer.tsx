import { useId, useState, type ReactNode } from 'react'
import type { View } from '#bench/effects/fractal/fractal'
import { useFractal } from '#bench/effects/fractal/use-fractal'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Chip, Chips } from '#stories/support/demo/chips'
import { Card, Heading, Row, Text } from '#stories/support/demo/layout'
import { Progress } from '#stories/support/demo/progress'
import { Picture } from './picture'

const CHOICES = ['Seahorses', 'Elephants', 'Island', 'Whole set'] as const

interface ExplorerProps {
  detail: number
  createWorker?: () => Worker
}

export function Explorer({ detail, createWorker }: ExplorerProps): ReactNode {
  const group = useId()
  const [place, setPlace] = useState<View['place']>('Seahorses')
  const fractal = useFractal({ place, detail }, createWorker)
  const { status } = fractal

  return (
    <Card>
      <Heading>The Mandelbrot set</Heading>
      <Picture image={status === 'success' ? fractal.data : undefined} label={place}>
        {status === 'running' ? (
          <Progress label="Drawing" value={fractal.progress} />
        ) : (
          <Text muted>Nothing drawn.</Text>
        )}
      </Picture>
      {/* One button in every state, so that it keeps focus, with any error beside it. */}
      <Row>
        <Button
          aria-disabled={status === 'success'}
          onClick={status === 'running' ? fractal.cancel : fractal.restart}
        >
          {status === 'running' || status === 'success' ? 'Cancel' : 'Draw again'}
        </Button>
        {status === 'cancelled' && <Text muted>Cancelled.</Text>}
        {status === 'error' && <Notice tone="danger">{fractal.message}</Notice>}
      </Row>
      <VisuallyHidden role="status">{status === 'success' && `${place} is drawn`}</VisuallyHidden>
      <Chips legend="Place">
        {CHOICES.map((each) => (
          <Chip
            key={each}
            type="radio"
            name={group}
            checked={each === place}
            onChange={() => setPlace(each)}
          >
            {each}
          </Chip>
        ))}
      </Chips>
    </Card>
  )
}
