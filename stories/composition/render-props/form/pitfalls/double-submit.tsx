import { useState, type ReactNode } from 'react'
import { Form } from 'react-pattern-catalog/patterns/form'
import { errorMessage } from '#src/lib/error-message'
import { Button } from '#src/ui/button'
import { Notice } from '#src/ui/notice'
import { Row, Text } from '#stories/support/demo/layout'
import { book, Booking, FILLED } from '../booking'

interface Props {
  send: (booking: Booking) => Promise<void>
}

export function BrokenForm({ send }: Props): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault()
        void send(FILLED)
      }}
    >
      <Button type="submit">Book a place</Button>
    </form>
  )
}

export function FixedForm({ send }: Props): ReactNode {
  return (
    <Form defaultValues={FILLED} schema={Booking} onSubmit={send}>
      {(form) => <Button {...form.getSubmitProps()}>Book a place</Button>}
    </Form>
  )
}

interface BookingCounterProps {
  apiUrl: string
  form: (props: Props) => ReactNode
}

/** Counts the places that a form books. */
export function BookingCounter({ apiUrl, form: BookingButton }: BookingCounterProps): ReactNode {
  const [places, setPlaces] = useState(0)
  const [failure, setFailure] = useState<string>()
  const [formKey, setFormKey] = useState(0)

  async function send(booking: Booking): Promise<void> {
    try {
      await book(apiUrl, booking)
      setPlaces((count) => count + 1)
    } catch (error) {
      setFailure(errorMessage(error))
    }
  }

  function startAgain(): void {
    setPlaces(0)
    setFailure(undefined)
    setFormKey(formKey + 1)
  }

  return (
    <>
      <Row>
        <BookingButton key={formKey} send={send} />
        <Button variant="ghost" onClick={startAgain}>
          Start again
        </Button>
      </Row>
      <Text role="status">Places booked: {places}</Text>
      {failure && <Notice tone="danger">{failure}</Notice>}
    </>
  )
}
