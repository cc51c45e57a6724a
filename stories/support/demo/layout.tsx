import type { ComponentProps, ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import styles from './layout.module.css'

type DivProps = ComponentProps<'div'>

/** Centres a demo, and spaces its parts. */
export function Demo({
  width = 'narrow',
  className,
  ...props
}: DivProps & { width?: 'narrow' | 'medium' | 'wide' }): ReactNode {
  return <div data-width={width} className={cx(styles.demo, className)} {...props} />
}

/** Children one under another. */
export function Stack({ tight, className, ...props }: DivProps & { tight?: boolean }): ReactNode {
  return <div className={cx(styles.stack, tight && styles.tight, className)} {...props} />
}

/** Children side by side, wrapping when there is no room. `spread` pushes them to the edges. */
export function Row({ spread, className, ...props }: DivProps & { spread?: boolean }): ReactNode {
  return <div className={cx(styles.row, spread && styles.spread, className)} {...props} />
}

/** Equal columns that stack on a narrow screen. */
export function Columns({ className, ...props }: DivProps): ReactNode {
  return <div className={cx(styles.columns, className)} {...props} />
}

export function Card({ className, ...props }: DivProps): ReactNode {
  return <div className={cx(styles.stack, styles.card, className)} {...props} />
}

export function Heading(props: Omit<ComponentProps<'h3'>, 'className'>): ReactNode {
  return <h3 className={styles.heading} {...props} />
}

/** A paragraph with no margin. */
export function Text({
  muted,
  className,
  ...props
}: ComponentProps<'p'> & { muted?: boolean }): ReactNode {
  return <p className={cx(styles.text, muted && styles.muted, className)} {...props} />
}
