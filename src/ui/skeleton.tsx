import type { ReactNode } from 'react'
import styles from './skeleton.module.css'

/** Holds the place of one line of text while it loads. */
export function Skeleton({ width = '100%' }: { width?: string }): ReactNode {
  return <span aria-hidden className={styles.skeleton} style={{ inlineSize: width }} />
}
