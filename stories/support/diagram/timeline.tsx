import type { ReactNode } from 'react'
import { Icon } from '#src/ui/icon'
import type { Tone } from './diagram'
import styles from './diagram.module.css'

/** Tracks of events, with time running to the right. */
export function Timeline({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.timeline}>
      {children}
      <span className={styles.axis}>
        time <Icon name="forward" />
      </span>
    </div>
  )
}

export function Track({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div className={styles.track}>
      <span className={styles.title}>{label}</span>
      <div>{children}</div>
    </div>
  )
}

interface SpanProps {
  /** Its start and end, on a scale of 0 to 12. */
  from: number
  to: number
  label: string
  tone?: Tone
}

export function Span({ from, to, label, tone }: SpanProps): ReactNode {
  return (
    <span
      className={styles.span}
      data-tone={tone}
      style={{ gridColumn: `${from + 1} / ${to + 1}` }}
    >
      {label}
    </span>
  )
}
