import { useState, type ReactNode } from 'react'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Portal } from 'react-pattern-catalog/patterns/portal'
import { Button } from '#src/ui/button'
import { Card, Heading, Row, Stack, Text } from '#stories/support/demo/layout'
import { Actions } from '../actions'
import styles from './pitfalls.module.css'

interface TrackingProps {
  open: boolean
  onClose: () => void
}

const TITLE = 'Track order 1042'
const STATUS = 'It left the depot at 07:40.'

const showModal = (dialog: HTMLDialogElement | null): void => dialog?.showModal()

export function BrokenTracking({ open, onClose }: TrackingProps): ReactNode {
  if (!open) return null
  // In the DOM this is a child of the body. To React it is still a child of the row.
  return (
    <Portal>
      <dialog ref={showModal} aria-label={TITLE} className={styles.plainDialog} onClose={onClose}>
        <Stack>
          <Heading>{TITLE}</Heading>
          <Text>{STATUS}</Text>
          <form method="dialog">
            <Button type="submit">Done</Button>
          </form>
        </Stack>
      </dialog>
    </Portal>
  )
}

export function FixedTracking({ open, onClose }: TrackingProps): ReactNode {
  return (
    <Dialog title={TITLE} description={STATUS} open={open} onOpenChange={onClose}>
      <Actions>
        <Button onClick={onClose}>Done</Button>
      </Actions>
    </Dialog>
  )
}

export function OrderRow({
  Tracking,
}: {
  Tracking: (props: TrackingProps) => ReactNode
}): ReactNode {
  const [selected, setSelected] = useState(false)
  const [open, setOpen] = useState(false)
  return (
    <Card className={styles.order} onClick={() => setSelected(!selected)}>
      <Row spread>
        <Row>
          <input type="checkbox" aria-label="Select order 1042" checked={selected} readOnly />
          Order 1042
        </Row>
        <Button
          onClick={(event) => {
            event.stopPropagation()
            setOpen(true)
          }}
        >
          Track
        </Button>
      </Row>
      <Tracking open={open} onClose={() => setOpen(false)} />
    </Card>
  )
}
