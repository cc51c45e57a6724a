import { useRef, type ReactNode, type SyntheticEvent } from 'react'
import { Stack } from '#stories/support/demo/layout'
import styles from './transitions.module.css'

const KEYS = 5

/** Times each key that is typed inside it, from the press to the frame that shows it. */
export function InputDelay({ children }: { children: ReactNode }): ReactNode {
  const meter = useRef<HTMLMeterElement>(null)
  const figure = useRef<HTMLOutputElement>(null)
  const delays = useRef<number[]>([])
  const pressedAt = useRef<number>(undefined)

  function measure({ timeStamp }: SyntheticEvent): void {
    // A key's own stamp includes the time that it waited for a busy page.
    const start = pressedAt.current ?? timeStamp
    pressedAt.current = undefined
    requestAnimationFrame(() => {
      if (!meter.current || !figure.current) return
      delays.current = [...delays.current, performance.now() - start].slice(-KEYS)
      const worst = Math.round(Math.max(...delays.current))
      // Written to the DOM: a render here would interrupt the one that is being watched.
      meter.current.value = worst
      figure.current.textContent = `${worst} ms`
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
        Longest delay of the last {KEYS} keys
        <meter ref={meter} aria-hidden max={400} low={50} high={150} optimum={0} />
        <output ref={figure} dir="ltr" aria-live="off" aria-label="Input delay" />
      </div>
    </Stack>
  )
}
