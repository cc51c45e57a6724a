import type { ComponentProps, ReactNode } from 'react'
import { cx } from '../lib/cx'
import { Icon } from './icon'
import styles from './notice.module.css'

const ICONS = { danger: 'alert', warning: 'alert', success: 'check', info: 'info' } as const

export interface NoticeProps extends ComponentProps<'div'> {
  /** `danger` is announced at once, as an `alert`. */
  tone?: keyof typeof ICONS
  /** A button, such as Try again, shown after the text. */
  action?: ReactNode
}

export function Notice({
  tone = 'info',
  action,
  className,
  children,
  ...props
}: NoticeProps): ReactNode {
  return (
    <div
      role={tone === 'danger' ? 'alert' : undefined}
      data-tone={tone}
      className={cx(styles.notice, className)}
      {...props}
    >
      <Icon name={ICONS[tone]} className={styles.icon} />
      <div className={styles.text}>{children}</div>
      {action}
    </div>
  )
}
