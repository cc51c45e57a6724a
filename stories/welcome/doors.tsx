import { AnchorMdx } from '@storybook/addon-docs/blocks'
import type { ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import styles from './doors.module.css'

export function Doors({ children }: { children: ReactNode }): ReactNode {
  return <div className={cx(styles.doors, 'sb-unstyled')}>{children}</div>
}

interface DoorProps {
  who: string
  title: string
  href: string
  children: ReactNode
}

/** Where one kind of visitor should start. */
export function Door({ who, title, href, children }: DoorProps): ReactNode {
  return (
    <div className={styles.door}>
      <span className={styles.who}>{who}</span>
      <AnchorMdx href={href} target="_top">
        {title}
      </AnchorMdx>
      {children}
    </div>
  )
}
