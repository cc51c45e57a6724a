import type { ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Button } from '#src/ui/button'
import { Row } from '#stories/support/demo/layout'
import styles from './exit-animation.module.css'

export function FadingDialog(): ReactNode {
  return (
    <Row>
      <Dialog
        title="Opening hours"
        description="The print room is open from 08:00 to 17:30 on weekdays."
        className={styles.fading}
        trigger={<Button>Opening hours</Button>}
      />
    </Row>
  )
}
