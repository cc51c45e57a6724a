import { autoUpdate, offset, useFloating } from '@floating-ui/react-dom'
import { useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { Dialog } from 'react-pattern-catalog/patterns/dialog'
import { Button } from '#src/ui/button'
import { Card, Row, Stack } from '#stories/support/demo/layout'

export function DeliveryDialog(): ReactNode {
  // State, not a ref object, so that the picker renders again once the element exists.
  const [dialog, setDialog] = useState<HTMLDialogElement | null>(null)
  return (
    <Row>
      <Dialog ref={setDialog} title="Book delivery" trigger={<Button>Book delivery</Button>}>
        <DayPicker container={dialog} />
      </Dialog>
    </Row>
  )
}

/** Stands in for another library's picker, which portals to the body unless told otherwise. */
function DayPicker({ container }: { container: Element | null }): ReactNode {
  const [day, setDay] = useState('Monday')
  const [open, setOpen] = useState(false)
  const [button, setButton] = useState<HTMLElement | null>(null)
  const [popup, setPopup] = useState<HTMLElement | null>(null)
  const { floatingStyles } = useFloating({
    elements: { reference: button, floating: popup },
    strategy: 'fixed',
    placement: 'bottom-start',
    middleware: [offset(4)],
    whileElementsMounted: autoUpdate,
  })

  function choose(next: string): void {
    setDay(next)
    setOpen(false)
    button?.focus()
  }

  return (
    <>
      <Button ref={setButton} aria-expanded={open} onClick={() => setOpen(!open)}>
        Day: {day}
      </Button>
      {open &&
        createPortal(
          <div ref={setPopup} style={floatingStyles}>
            <Card>
              <Stack tight>
                {['Monday', 'Tuesday', 'Wednesday'].map((each) => (
                  <Button key={each} variant="ghost" size="sm" onClick={() => choose(each)}>
                    {each}
                  </Button>
                ))}
              </Stack>
            </Card>
          </div>,
          container ?? document.body,
        )}
    </>
  )
}
