import type { ReactNode } from 'react'
import styles from './spinner.module.css'

/** Decorative. Put the words, such as "Loading", in a `status` beside it. */
export function Spinner(): ReactNode {
  return <span aria-hidden className={styles.spinner} />
}
