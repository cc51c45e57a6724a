import { useState, type PointerEvent, type ReactNode } from 'react'
import * as v from 'valibot'
import { Fetcher } from 'react-pattern-catalog/patterns/fetcher'
import { PointerTracker } from 'react-pattern-catalog/patterns/pointer'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Spinner } from '#src/ui/spinner'
import { VisuallyHidden } from '#src/ui/visually-hidden'
import { Card, Heading } from '#stories/support/demo/layout'
import styles from './trail.module.css'

/** The height in metres at each kilometre. */
const Heights = v.pipe(v.array(v.number()), v.minLength(2))

function Chart({ heights, km }: { heights: number[]; km: number }): ReactNode {
  const top = Math.max(...heights, 1) * 1.1
  const x = (at: number): number => (100 * at) / (heights.length - 1)
  const y = (at: number): number => 100 - (100 * (heights[at] ?? 0)) / top
  const line = heights.map((_, at) => `${x(at)},${y(at)}`).join(' ')
  return (
    <>
      <p className={styles.reading}>
        {heights[km]} m at {km} km
      </p>
      <svg aria-hidden viewBox="0 0 100 100" preserveAspectRatio="none" className={styles.chart}>
        <polygon points={`0,100 ${line} 100,100`} />
        <polyline points={line} />
        <line x1={x(km)} x2={x(km)} y1={y(km)} y2={100} />
        <path d={`M${x(km)},${y(km)}h0`} />
      </svg>
    </>
  )
}

export interface TrailProps {
  apiUrl: string
  touchAction: 'pan-y' | 'none'
}

function Profile({
  heights,
  touchAction,
}: { heights: number[] } & Pick<TrailProps, 'touchAction'>): ReactNode {
  const [chosen, setChosen] = useState(12)
  const length = heights.length - 1
  const kmAt = (share: number): number => Math.round(length * Math.min(Math.max(share, 0), 1))

  function onPointerUp({ clientX, currentTarget }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect()
    setChosen(kmAt((clientX - left) / width))
  }

  return (
    <div dir="ltr">
      <PointerTracker>
        {(pointer) => (
          <figure
            aria-label="Heights"
            {...pointer.getSurfaceProps({ onPointerUp, style: { touchAction } })}
          >
            <Chart
              heights={heights}
              km={pointer.status === 'away' ? chosen : kmAt(pointer.x / pointer.width)}
            />
          </figure>
        )}
      </PointerTracker>
      <input
        type="range"
        aria-label="Distance"
        aria-valuetext={`${heights[chosen] ?? 0} m at ${chosen} km`}
        className={styles.slider}
        max={length}
        value={chosen}
        onChange={(event) => setChosen(event.target.valueAsNumber)}
      />
    </div>
  )
}

export function Trail({ apiUrl, touchAction }: TrailProps): ReactNode {
  return (
    <Card>
      <Heading>Ridge walk</Heading>
      <div className={styles.body}>
        <Fetcher url={`${apiUrl}/trail/heights`} schema={Heights}>
          {(state) => {
            if (state.status === 'error')
              return (
                <Notice
                  tone="danger"
                  action={
                    <Button size="sm" onClick={state.reload}>
                      Try again
                    </Button>
                  }
                >
                  {state.message}
                </Notice>
              )
            if (state.status === 'success')
              return <Profile heights={state.data} touchAction={touchAction} />
            return (
              <div role="status" className={styles.loading}>
                <Spinner />
                <VisuallyHidden>Loading the walk</VisuallyHidden>
              </div>
            )
          }}
        </Fetcher>
      </div>
    </Card>
  )
}
