import { useLayoutEffect, useRef, useSyncExternalStore, type ReactNode } from 'react'
import type { Trace } from '../trace/trace'
import styles from './demo.module.css'

export function TraceView({ trace, height }: { trace: Trace; height?: string }): ReactNode {
  const events = useSyncExternalStore(trace.subscribe, trace.events)
  const list = useRef<HTMLOListElement>(null)
  useLayoutEffect(() => {
    if (list.current) list.current.scrollTop = list.current.scrollHeight
  }, [events])
  return (
    <ol
      ref={list}
      aria-label="Trace"
      tabIndex={0}
      dir="ltr"
      className={styles.trace}
      style={{ blockSize: height }}
    >
      {events.map(({ kind, text }, index) => (
        <li key={index} data-kind={kind}>
          <span>{kind}</span> <span>{text}</span>
        </li>
      ))}
    </ol>
  )
}
