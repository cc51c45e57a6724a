import { useEffect, useRef, type ReactNode } from 'react'
import styles from './frame-meter.module.css'

const WINDOW_MS = 3000
const SMOOTH_MS = 50

/** A dot that script moves on each frame, and the longest that a frame has lately taken. */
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

    // A hidden tab gets no frames, which is no stall.
    const forget = (): void => void (frames = [])
    document.addEventListener('visibilitychange', forget)
    return () => {
      cancelAnimationFrame(request)
      document.removeEventListener('visibilitychange', forget)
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
