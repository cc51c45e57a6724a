import type { ReactNode } from 'react'
import { Row } from '#stories/support/demo/layout'
import styles from './portals.module.css'

/** The buttons at the bottom of a dialog. */
export function Actions({ children }: { children: ReactNode }): ReactNode {
  return <Row className={styles.actions}>{children}</Row>
}
