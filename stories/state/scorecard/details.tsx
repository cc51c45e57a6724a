import type { ReactNode } from 'react'
import styles from './scorecard.module.css'

/** A section that starts folded. */
export function Details({
  summary,
  children,
}: {
  summary: string
  children: ReactNode
}): ReactNode {
  return (
    <details className={styles.details}>
      <summary>{summary}</summary>
      {children}
    </details>
  )
}
