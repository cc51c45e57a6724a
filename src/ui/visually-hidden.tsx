import type { ComponentProps, ReactNode } from 'react'
import styles from './visually-hidden.module.css'

/** Text that only screen readers get. */
export function VisuallyHidden(props: Omit<ComponentProps<'span'>, 'className'>): ReactNode {
  return <span className={styles.hidden} {...props} />
}
