import type { ComponentProps, ReactNode } from 'react'
import { cx } from '../lib/cx'
import styles from './badge.module.css'

export interface BadgeProps extends ComponentProps<'span'> {
  tone?: 'neutral' | 'accent' | 'success' | 'warning' | 'danger'
}

export function Badge({ tone = 'neutral', className, ...props }: BadgeProps): ReactNode {
  return <span data-tone={tone} className={cx(styles.badge, className)} {...props} />
}
