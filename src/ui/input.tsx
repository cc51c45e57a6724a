import type { ComponentProps, ReactNode } from 'react'
import { cx } from '../lib/cx'
import styles from './input.module.css'

/** A styled `<input>`. It turns red with `aria-invalid`. */
export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return <input className={cx(styles.control, className)} {...props} />
}

/** A styled `<select>`. */
export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return <select className={cx(styles.control, styles.select, className)} {...props} />
}

/** A styled `<label>`. */
export function Label({ className, ...props }: ComponentProps<'label'>): ReactNode {
  return <label className={cx(styles.label, className)} {...props} />
}
