import type { ComponentProps, ReactNode } from 'react'
import styles from './chips.module.css'

export function Chips({ legend, children }: { legend: string; children: ReactNode }): ReactNode {
  return (
    <fieldset className={styles.chips}>
      <legend>{legend}</legend>
      {children}
    </fieldset>
  )
}

/** A checkbox or a radio button, in the shape of a pill. */
export function Chip({ children, ...props }: ComponentProps<'input'>): ReactNode {
  return (
    <label className={styles.chip}>
      <input {...props} />
      {children}
    </label>
  )
}
