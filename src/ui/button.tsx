import type { ComponentProps, ReactNode } from 'react'
import { cx } from '../lib/cx'
import styles from './button.module.css'

export interface ButtonProps extends ComponentProps<'button'> {
  /** The visual style, from the most prominent to the least. `danger` is for a destructive action. */
  variant?: 'primary' | 'secondary' | 'ghost' | 'danger'
  /** `icon` is a small square, and needs an `aria-label`. */
  size?: 'md' | 'sm' | 'icon'
}

export function Button({
  variant = 'secondary',
  size = 'md',
  className,
  ...props
}: ButtonProps): ReactNode {
  return (
    <button
      type="button"
      data-variant={variant}
      data-size={size}
      className={cx(styles.button, className)}
      {...props}
    />
  )
}
