import type { ReactNode } from 'react'
import styles from './spinner.module.css'

/** Hidden from screen readers. Put a text such as "Loading" beside it, in a `role="status"`. */
export function Spinner(): ReactNode {
  return <span aria-hidden className={styles.spinner} />
}
