import { useState, type ReactNode } from 'react'
import { Portal } from 'react-pattern-catalog/patterns/portal'
import { Tooltip } from 'react-pattern-catalog/patterns/tooltip'
import { Button } from '#src/ui/button'
import { Card, Row, Text } from '#stories/support/demo/layout'
import styles from './pitfalls.module.css'

const HINT = 'Order before 16:00 and it arrives on the next working day.'

export function ProductCard({ children }: { children: ReactNode }): ReactNode {
  return (
    <Card className={styles.card}>
      <Row spread>
        <Text>Oak desk lamp</Text>
        {children}
      </Row>
    </Card>
  )
}

export function BrokenHint(): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <span className={styles.anchor}>
      <Button
        onPointerEnter={() => setOpen(true)}
        onPointerLeave={() => setOpen(false)}
        onFocus={() => setOpen(true)}
        onBlur={() => setOpen(false)}
      >
        Delivery
      </Button>
      {/* position: absolute, inside a card with overflow: hidden */}
      {open && (
        <span role="tooltip" className={styles.hint}>
          {HINT}
        </span>
      )}
    </span>
  )
}

export function FixedHint(): ReactNode {
  return <Tooltip content={HINT}>{(props) => <Button {...props}>Delivery</Button>}</Tooltip>
}

export function BrokenBar(): ReactNode {
  // position: fixed, inside a card with a transform
  return <div className={styles.bar}>1 item in your basket</div>
}

export function FixedBar(): ReactNode {
  return (
    <Portal>
      <div className={styles.bar}>1 item in your basket</div>
    </Portal>
  )
}

export function Basket({ bar }: { bar: ReactNode }): ReactNode {
  const [added, setAdded] = useState(false)
  return (
    <>
      <Button onClick={() => setAdded(!added)}>{added ? 'Remove' : 'Add'}</Button>
      {added && bar}
    </>
  )
}
