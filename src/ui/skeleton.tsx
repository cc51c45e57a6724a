import type { ReactNode } from 'react'
import styles from './skeleton.module.css'

/** A placeholder for one line of text that is loading. */
export function Skeleton({ width = '100%' }: { width?: string }): ReactNode {
  return <span aria-hidden className={styles.skeleton} style={{ inlineSize: width }} />
}
