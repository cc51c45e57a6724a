import { useRef, type ReactNode, type SyntheticEvent } from 'react'
import { Stack } from '#stories/support/demo/layout'
import styles from './transitions.module.css'

const SAMPLE_SIZE = 5

/** Measures the delay from each key press inside it to the frame that shows the letter. */
export function InputDelay({ children }: { children: ReactNode }): ReactNode {
  const meter = useRef<HTMLMeterElement>(null)
  const output = useRef<HTMLOutputElement>(null)
  const delays = useRef<number[]>([])
  const pressedAt = useRef<number>(undefined)

  function measure({ timeStamp }: SyntheticEvent): void {
    // The keydown event's timestamp includes the time spent waiting for a busy main thread.
    const start = pressedAt.current ?? timeStamp
    pressedAt.current = undefined
    requestAnimationFrame(() => {
      if (!meter.current || !output.current) return
      delays.current = [...delays.current, performance.now() - start].slice(-SAMPLE_SIZE)
      const worst = Math.round(Math.max(...delays.current))
      // Written straight to the DOM: setting state would interrupt the render being measured.
      meter.current.value = worst
      output.current.textContent = `${worst} ms`
    })
  }

  return (
    <Stack
      onKeyDown={({ timeStamp }) => (pressedAt.current = timeStamp)}
      onKeyUp={() => (pressedAt.current = undefined)}
      onInput={measure}
    >
      {children}
      <div className={styles.meter}>
        Longest delay of the last {SAMPLE_SIZE} keys
        <meter ref={meter} aria-hidden max={400} low={50} high={150} optimum={0} />
        <output ref={output} dir="ltr" aria-live="off" aria-label="Input delay" />
      </div>
    </Stack>
  )
}
