import type { ReactNode } from 'react'
import styles from './progress.module.css'

/** A bar with its percentage. `value` runs from 0 to 1. */
export function Progress({ label, value }: { label: string; value: number }): ReactNode {
  return (
    <div className={styles.progress}>
      <progress aria-label={label} value={value} />
      <span aria-hidden>{Math.round(value * 100)}%</span>
    </div>
  )
}
