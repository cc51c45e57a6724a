import { useRef, useState, type ReactNode } from 'react'
import { Slot, type SlotProps } from 'react-pattern-catalog/patterns/slot'
import { cx } from '#src/lib/cx'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { Panel } from '#stories/support/demo/panel'
import styles from './controlled.module.css'

function Pill({
  asChild,
  className,
  ...props
}: SlotProps<HTMLButtonElement> & { asChild?: boolean }): ReactNode {
  const Element = asChild ? Slot : 'button'
  return <Element className={cx(styles.pill, className)} {...props} />
}

export function AsChild(): ReactNode {
  const [calls, setCalls] = useState<string[]>([])
  const logCall = (handler: string): void => setCalls((all) => [...all, handler].slice(-4))
  const pill = useRef<HTMLButtonElement>(null)

  return (
    <Panel title="Oak bookcase">
      <Row>
        <Pill onClick={() => logCall('pill')}>Save</Pill>
        <Pill asChild ref={pill} onClick={() => logCall('pill')}>
          <Button onClick={() => logCall('child')}>Share</Button>
        </Pill>
        <Pill asChild onClick={() => logCall('pill')}>
          <a
            href="#seller"
            className={styles.underlined}
            onClick={(event) => {
              event.preventDefault()
              logCall('link')
            }}
          >
            Seller
          </a>
        </Pill>
      </Row>
      <Row spread>
        <Text muted role="status">
          Handlers that ran: {calls.join(', ') || 'none'}
        </Text>
        <Button size="sm" variant="ghost" onClick={() => pill.current?.focus()}>
          Focus Share by its ref
        </Button>
      </Row>
    </Panel>
  )
}
