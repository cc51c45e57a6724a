import { useCallback, useEffect, useState, type ReactNode } from 'react'
import { Button } from '#src/ui/button'
import { Row, Text } from '#stories/support/demo/layout'
import { RenderCount } from '#stories/support/renders/render-count'

interface BookProps {
  booked: boolean
  onBook: () => void
  sendEmail: () => void
}

function BrokenBook({ booked, onBook, sendEmail }: BookProps): ReactNode {
  useEffect(() => {
    if (booked) sendEmail()
  }, [booked, sendEmail])
  return <BookButton booked={booked} onClick={onBook} />
}

function FixedBook({ booked, onBook, sendEmail }: BookProps): ReactNode {
  function book(): void {
    onBook()
    sendEmail()
  }
  return <BookButton booked={booked} onClick={book} />
}

function BookButton({ booked, onClick }: { booked: boolean; onClick: () => void }): ReactNode {
  return (
    <Button variant="primary" aria-disabled={booked} onClick={booked ? undefined : onClick}>
      {booked ? 'Booked' : 'Book a table'}
    </Button>
  )
}

export function Booking({ broken }: { broken?: boolean }): ReactNode {
  const [booked, setBooked] = useState(false)
  const [emails, setEmails] = useState(0)
  const [visit, setVisit] = useState(0)
  const sendEmail = useCallback(() => setEmails((sent) => sent + 1), [])
  const Book = broken ? BrokenBook : FixedBook
  return (
    <>
      <Row>
        <Book key={visit} booked={booked} onBook={() => setBooked(true)} sendEmail={sendEmail} />
        <Button onClick={() => setVisit(visit + 1)}>Leave and come back</Button>
      </Row>
      <Row spread>
        <Text>Emails sent: {emails}</Text>
        <RenderCount name="Booking" />
      </Row>
    </>
  )
}
