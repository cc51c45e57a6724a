import { useEffect, useRef, type ReactNode } from 'react'
import styles from './frame-meter.module.css'

const WINDOW_MS = 3000
const SMOOTH_MS = 50

/** A dot that is animated on the main thread, and the duration of the longest recent frame. */
export function FrameMeter(): ReactNode {
  const meter = useRef<HTMLDivElement>(null)
  const figure = useRef<HTMLElement>(null)

  useEffect(() => {
    let frames: { at: number; took: number }[] = []
    let request = requestAnimationFrame(onFrame)

    // Written to the DOM, so that the meter adds no renders to what it measures.
    function onFrame(): void {
      request = requestAnimationFrame(onFrame)
      if (!meter.current || !figure.current) return
      const now = performance.now()
      const took = now - (frames.at(-1)?.at ?? now)
      frames = [...frames.filter(({ at }) => now - at < WINDOW_MS), { at: now, took }]
      const longest = Math.round(Math.max(...frames.map((frame) => frame.took)))
      meter.current.style.setProperty('--at', String((1 - Math.cos(now / 500)) / 2))
      meter.current.toggleAttribute('data-stalled', longest > SMOOTH_MS)
      figure.current.textContent = `${longest} ms`
    }

    // A hidden tab gets no frames, which must not count as a long frame.
    const reset = (): void => void (frames = [])
    document.addEventListener('visibilitychange', reset)
    return () => {
      cancelAnimationFrame(request)
      document.removeEventListener('visibilitychange', reset)
    }
  }, [])

  return (
    <div ref={meter} className={styles.meter}>
      <span className={styles.track} />
      <span>
        Longest frame in {WINDOW_MS / 1000} s: <b ref={figure} dir="ltr" />
      </span>
    </div>
  )
}
