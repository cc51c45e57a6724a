import { AnchorMdx } from '@storybook/addon-docs/blocks'
import type { ReactNode } from 'react'
import { cx } from '#src/lib/cx'
import styles from './start-cards.module.css'

export function StartCards({ children }: { children: ReactNode }): ReactNode {
  return <div className={cx(styles.cards, 'sb-unstyled')}>{children}</div>
}

interface StartCardProps {
  who: string
  title: string
  href: string
  children: ReactNode
}

/** Where one kind of visitor should start. */
export function StartCard({ who, title, href, children }: StartCardProps): ReactNode {
  return (
    <div className={styles.card}>
      <span className={styles.who}>{who}</span>
      <AnchorMdx href={href} target="_top">
        {title}
      </AnchorMdx>
      {children}
    </div>
  )
}
